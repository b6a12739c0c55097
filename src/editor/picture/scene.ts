import { range } from '../../core/collections.ts';
import type { Layout } from '../../core/layout.ts';
import { indexBoxes } from '../../core/model/box-index.ts';
import type { Block } from '../../core/model/floorplan.ts';
import { type Box, boxAt, inflate, pointOn } from '../../core/model/geometry.ts';
import { type Camera, visibleBox } from '../camera.ts';
import { memoLast, memoWeak } from '../memo.ts';
import { regionRefs } from '../selection.ts';
import type { WiringResult } from '../store.ts';
import { isNear } from './bands.ts';
import { type Wire, wiresIn } from './wires.ts';

// What is in view, worked out once for the painters and for hit testing.

/** The view with a margin, for things that reach into it from just outside. */
export const areaOf = (camera: Camera): Box =>
  inflate(camera.window ?? visibleBox(camera), (camera.window ? 12 : 60) / camera.scale);

/** Finds the things whose boxes touch an area, in their own order. */
export function finderOf<T>(things: readonly T[], boxOf: (thing: T) => Box): (area: Box) => T[] {
  const near = indexBoxes(things.map(boxOf));
  return (area) =>
    near(area)
      .sort((a, b) => a - b)
      .map((index) => things[index]);
}

export const blocksInView = memoLast((blocks: Block[], camera: Camera): Block[] => {
  const area = areaOf(camera);
  return blocks.filter(
    ({ x, y, width, height }) => x < area[2] && area[0] < x + width && y < area[3] && area[1] < y + height,
  );
});

export const regionsInView = memoLast((layout: Layout, camera: Camera): number[] => {
  const area = areaOf(camera);
  return range(layout.regions.length).filter((region) => isNear(layout, region, area));
});

const junctionFinder = memoWeak(({ layout, wiring }: WiringResult) =>
  finderOf(
    range(layout.shaping ? 0 : wiring.junctions.length).filter((junction) => wiring.junctions[junction].order.length),
    (junction) => {
      const { base, crosspiece } = wiring.junctions[junction];
      const { at, gap } = layout.regions[crosspiece];
      return inflate(boxAt(pointOn(layout.regions[base], at)), gap[1] - gap[0]);
    },
  ),
);

/** The junctions in view that nets pass through. They are those of straight channels, so none shows where channels bend. */
export const junctionsInView = memoLast((wired: WiringResult, camera: Camera): number[] =>
  junctionFinder(wired)(areaOf(camera)),
);

const wiresWithin = memoLast((wired: WiringResult, scale: number, ...area: Box) => wiresIn(wired, area, scale));

/** Whether wires are drawn singly goes by the whole view, even where only a window of it is painted. */
export const wiresInView = (wired: WiringResult, camera: Camera): Wire[] | null =>
  wiresWithin(wired, camera.scale, ...inflate(areaOf({ ...camera, window: undefined }), wired.layout.margin));

/** For each region, its number in the routing order and whether it is a switchbox. */
export const rolesOf = memoWeak(({ order, switchboxes }: Layout): { order: number; isSwitchbox: boolean }[] => {
  const roles = new Array<{ order: number; isSwitchbox: boolean }>(order.length);
  for (const [index, region] of order.entries()) {
    roles[region] = { order: index + 1, isSwitchbox: index >= order.length - switchboxes.length };
  }
  return roles;
});

export const refsOf = memoWeak(regionRefs);

/** For each region, the coordinates along it at which others end on it. */
export const jointsOf = memoLast(({ regions, arcs }: Layout): number[][] => {
  const joints = regions.map((): number[] => []);
  for (const [base, crosspiece] of arcs) joints[crosspiece].push(regions[base].at);
  return joints;
});

/** Whether a block is drawn large enough for its pins to be seen and picked. */
export const showsPins = ({ width, height, pins = [] }: Block, scale: number): boolean =>
  Math.min(width, height) * scale >= 24 && (width + height) * scale >= 10 * pins.length;
