import type { Layout, Placement, Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { clamp } from '../core/model/geometry.ts';

/** So many layouts, of so many blocks in all. */
const REMEMBERED = { layouts: 12, blocks: 20_000 };

const PLACEMENT_KEYS = ['blocks', 'pads', 'nets', 'trackPitch', 'settings', 'overrides'] as const;

export const placementOf = (floorplan: Floorplan): Placement =>
  Object.fromEntries(PLACEMENT_KEYS.map((key) => [key, floorplan[key]])) as Placement;

interface FinalResult {
  placement: Placement;
  layout: Layout;
  wiring?: Wiring;
}

/** Remembers the last final layouts and routes, so that undo and Escape bring back their picture at once. */
export class FinalResults {
  private results: FinalResult[] = [];

  find(floorplan: Floorplan): FinalResult | undefined {
    return this.results.find(({ placement }) => PLACEMENT_KEYS.every((key) => placement[key] === floorplan[key]));
  }

  add(floorplan: Floorplan, layout: Layout, wiring?: Wiring): void {
    const kept = clamp(Math.floor(REMEMBERED.blocks / floorplan.blocks.length), 1, REMEMBERED.layouts);
    const others = this.results.filter((result) => result.layout !== layout);
    this.results = [{ placement: placementOf(floorplan), layout, wiring }, ...others].slice(0, kept);
  }

  addWiring(layout: Layout, wiring: Wiring): void {
    const result = this.results.find((candidate) => candidate.layout === layout);
    if (result) result.wiring = wiring;
  }
}
