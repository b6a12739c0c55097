import { range } from '../collections.ts';
import type { Region } from '../dissection/dissect.ts';
import { ENDS, type End, otherEnd, RING } from '../dissection/ends.ts';

/** A straight part of a channel: a piece of one region, in the direction in which the channel runs. */
export interface Leg {
  region: number;
  from: number;
  to: number;
}

export type Shape = 'straight' | 'l-shaped' | 'monotone';

export interface Cut {
  shape: Shape;
  legs: Leg[];
}

/**
 * Cuts the chip apart along its walls, from the outside in. A cut must start and end on the ring or on an earlier cut,
 * so the reverse of their order is a safe routing order. What is left of a region is always one piece, and an end of
 * that piece "rests" once it lies on the ring or on a cut.
 */
export class Carving {
  readonly cuts: Cut[] = [];
  /** The regions that are left and rest at just one end. */
  readonly frontier = new Set<number>();
  private readonly regions: readonly Region[];
  private readonly left: ([number, number] | null)[];
  private readonly resting: boolean[][];
  private readonly bases: { region: number; end: End }[][];
  private readonly ready: number[] = [];

  constructor(regions: readonly Region[]) {
    this.regions = regions;
    this.left = regions.map(({ from, to }) => [from, to]);
    this.resting = regions.map(() => [false, false]);
    this.bases = regions.map(() => []);
    for (const region of range(regions.length)) {
      for (const end of ENDS) {
        if (regions[region].ends[end] === RING) this.rest(region, end);
        else this.bases[regions[region].ends[end]].push({ region, end });
      }
    }
    this.cutStraights();
  }

  isLeft(region: number): boolean {
    return this.left[region] !== null;
  }

  rests(region: number, end: End): boolean {
    return this.resting[region][end];
  }

  /** What is left of a region, running towards one of its ends; from `start` on, if that is given. */
  legTowards(region: number, end: End, start?: number): Leg {
    const span = this.left[region] ?? [NaN, NaN];
    return { region, from: start ?? span[otherEnd(end)], to: span[end] };
  }

  /** The regions that end on a leg, its corners included. */
  basesAlong({ region, from, to }: Leg): { region: number; end: End }[] {
    return this.bases[region].filter(
      (base) => (this.regions[base.region].at - from) * (this.regions[base.region].at - to) <= 0,
    );
  }

  /** Makes a cut, and then every straight one that this allows. Each leg must reach an end of what is left of its region. */
  cut(cut: Cut): void {
    this.take(cut);
    this.cutStraights();
  }

  private cutStraights(): void {
    for (const region of this.ready)
      if (this.isLeft(region)) this.take({ shape: 'straight', legs: [this.legTowards(region, 1)] });
    this.ready.length = 0;
  }

  private take(cut: Cut): void {
    this.cuts.push(cut);
    for (const { region, from, to } of cut.legs) {
      const [low, high] = [Math.min(from, to), Math.max(from, to)];
      const [start, stop] = this.left[region] ?? [low, high];
      this.left[region] = low > start ? [start, low] : high < stop ? [high, stop] : null;
      if (low === start) this.rest(region, 0);
      if (high === stop) this.rest(region, 1);
      for (const base of this.basesAlong({ region, from, to })) this.rest(base.region, base.end);
    }
  }

  private rest(region: number, end: End): void {
    if (this.resting[region][end]) return;
    this.resting[region][end] = true;
    if (!this.resting[region][otherEnd(end)]) this.frontier.add(region);
    else {
      this.frontier.delete(region);
      this.ready.push(region);
    }
  }
}
