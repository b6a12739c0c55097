import type { Dissection } from '../dissection/dissect.ts';
import { RING } from '../dissection/ends.ts';
import { sidesOf } from '../model/free-space.ts';
import { across, type Line } from '../model/geometry.ts';

/** The lines that wires run on: the regions under their own indices, then the ring's four sides. */
export function lanesOf({ bounds, regions, channelGraph }: Dissection): Line[] {
  return channelGraph?.lanes ?? [...regions, ...sidesOf(bounds)];
}

/** The lane of a region, or of the ring's `side` if `region` is `RING`. */
export const laneOf = ({ regions }: Dissection, region: number, side: number): number =>
  region === RING ? regions.length + side : region;

/** The lanes on which a lane ends, low end first. */
export function laneEnds(dissection: Dissection, lane: number): [number, number] {
  const { regions } = dissection;
  const along = across(regions[lane]?.axis ?? (((lane - regions.length) & 1) as 0 | 1));
  const [low, high] = regions[lane]?.ends ?? [RING, RING];
  return [laneOf(dissection, low, along), laneOf(dissection, high, along + 2)];
}
