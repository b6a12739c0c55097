import { analyzeWiring } from '../core/analyze.ts';
import type { Layout, Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Wired } from '../core/rewire.ts';
import type { Network } from '../core/routing/network.ts';
import { channelGraph } from '../core/space/channel-graph.ts';
import { type MeasuredRegion, measureRegions } from '../core/space/critical-regions.ts';

/** The wiring, with what the overlays of routing space show if they were switched on. That is too slow to work out between frames. */
export interface ShownWiring extends Wiring {
  critical?: MeasuredRegion[];
  channelGraph?: Network;
}

export interface Wanted {
  widths: boolean;
  channelGraph: boolean;
}

function withOverlays(floorplan: Floorplan, { layout, wiring }: Wired, wanted: Wanted): ShownWiring {
  const hasGraph = wanted.channelGraph && floorplan.blocks.length > 0 && !layout.channelGraph;
  return {
    ...wiring,
    critical: wanted.widths ? measureRegions(floorplan, layout, wiring.loads) : undefined,
    channelGraph: hasGraph ? channelGraph(floorplan.blocks, layout.bounds) : undefined,
  };
}

/** The wiring that the next patch is made from. */
let last: Wired | undefined;

export function wireChip(floorplan: Floorplan, layout: Layout, wanted: Wanted & { quick: boolean }): ShownWiring {
  last = undefined;
  return withOverlays(floorplan, { layout, wiring: analyzeWiring(floorplan, layout, { quick: wanted.quick }) }, wanted);
}

/** Sets what the next patch is made from. With nothing, it starts afresh. */
export function rewireFrom(layout?: Layout, wiring?: Wiring): void {
  last = layout && wiring && { layout, wiring };
}

/** A patch of the wiring that this made last. */
export async function rewireChip(floorplan: Floorplan, layout: Layout, wanted: Wanted): Promise<ShownWiring> {
  const before = last;
  // Without its code, as when the server has gone, routing from scratch is only slower.
  const patching = before && (await import('../core/rewire.ts').catch(() => undefined));
  const wiring = patching
    ? patching.rewire(floorplan, layout, before)
    : analyzeWiring(floorplan, layout, { quick: true });
  last = { layout, wiring };
  return withOverlays(floorplan, last, wanted);
}
