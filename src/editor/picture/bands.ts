import type { Layout } from '../../core/layout.ts';
import { type Axis, type Box, clamp, type Line } from '../../core/model/geometry.ts';
import { laneEnds } from '../../core/routing/lanes.ts';

/** A band is at least this many pixels wide, so that it shows where blocks touch. */
export const MIN_BAND_PIXELS = 5;

export const boxAlong = (axis: Axis, [low, high]: readonly number[], from: number, to: number): Box =>
  axis ? [from, low, to, high] : [low, from, high, to];

/** The strip that a lane fills across its length, as drawn at `scale`. */
export function stripOf(
  { regions, bounds, margin, channelGraph }: Layout,
  lane: number,
  scale: number,
): [number, number] {
  const ring = channelGraph?.lanes[lane].at ?? bounds[lane - regions.length];
  const [low, high] = regions[lane]?.gap ?? [ring - margin, ring + margin];
  const extra = Math.max(0, MIN_BAND_PIXELS / scale - (high - low)) / 2;
  return [low - extra, high + extra];
}

/** A region from boundary to boundary: the space where it meets a crosspiece belongs to the crosspiece. */
export function openSpan(layout: Layout, region: number, scale: number): Line {
  const { axis, at, from, to } = layout.regions[region];
  const [first, second] = laneEnds(layout, region);
  const start = clamp(stripOf(layout, first, scale)[1], from, to);
  return { axis, at, from: start, to: clamp(stripOf(layout, second, scale)[0], start, to) };
}

export function bandOf(layout: Layout, region: number, scale: number): Box {
  const { axis, from, to } = openSpan(layout, region, scale);
  return boxAlong(axis, stripOf(layout, region, scale), from, to);
}

/** Whether a region's gap comes near `area`, which saves working out its band. */
export function isNear({ regions }: Layout, region: number, area: Box): boolean {
  const { axis, gap, from, to } = regions[region];
  return gap[0] <= area[axis + 2] && gap[1] >= area[axis] && from <= area[3 - axis] && to >= area[1 - axis];
}
