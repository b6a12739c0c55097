import { minBy, unshared } from '../../core/collections.ts';
import type { Region } from '../../core/dissection/dissect.ts';
import { inReadingOrder } from '../../core/dissection/reading-order.ts';
import type { Layout } from '../../core/layout.ts';
import { areaOf, type Box, boxAt, boxOf, enclose, inflate, opposite, SIDES } from '../../core/model/geometry.ts';
import { memoWeak } from '../memo.ts';
import { boxAlong } from './bands.ts';
import type { Picture } from './labels.ts';
import { loadChanges } from './loads.ts';
import { rolesOf } from './scene.ts';

/** Edits keep the objects that they do not touch, and their places in the list unless something came or went. */
function changedOf<T>(before: readonly T[], after: readonly T[]): T[] {
  if (before === after) return [];
  if (before.length === after.length)
    return [...after.filter((thing, i) => thing !== before[i]), ...before.filter((thing, i) => thing !== after[i])];
  const [old, now] = [new Set(before), new Set(after)];
  return [...before.filter((thing) => !now.has(thing)), ...after.filter((thing) => !old.has(thing))];
}

export const UNMATCHED = -1;

/** Pairs the regions that look the same in two layouts, which both list them in reading order, and gives the bands of the rest. */
function matchRegions(before: Layout, after: Layout): { matches: Int32Array; bands: Box[] } {
  const [was, is] = [rolesOf(before), rolesOf(after)];
  const bandOf = ({ axis, gap, from, to }: Region): Box => boxAlong(axis, gap, from, to);
  const matches = new Int32Array(was.length).fill(UNMATCHED);
  const bands: Box[] = [];
  for (let i = 0, j = 0; i < was.length || j < is.length; ) {
    const a = before.regions[i];
    const b = after.regions[j];
    const order = !a ? 1 : !b ? -1 : inReadingOrder(a, b);
    const isSame =
      !order &&
      a.from === b.from &&
      a.to === b.to &&
      a.gap[0] === b.gap[0] &&
      a.gap[1] === b.gap[1] &&
      was[i].isSwitchbox === is[j].isSwitchbox;
    if (isSame) matches[i] = j;
    if (!isSame && order <= 0) bands.push(bandOf(a));
    if (!isSame && order >= 0) bands.push(bandOf(b));
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return { matches, bands };
}

/** The strips over which a side of the ring has moved. */
function ringChanges(before: Layout, after: Layout): Box[] {
  const [was, is] = [before.bounds, after.bounds];
  const all = inflate(enclose([was, is]), after.margin);
  return SIDES.filter((side) => was[side] !== is[side]).map((side) => {
    const inner =
      side < 2 ? Math.max(was[side], is[side]) + after.margin : Math.min(was[side], is[side]) - after.margin;
    return all.with(opposite(side), inner) as Box;
  });
}

/** The crosses of the empty rooms that are in one layout and not in the other. */
const emptyRoomChanges = (before: Layout, after: Layout): Box[] => unshared(emptyRoomsOf(before), emptyRoomsOf(after));

const emptyRoomsOf = memoWeak(
  ({ rooms }: Layout) =>
    new Map(rooms.filter(({ occupant }) => occupant === null).map(({ box }) => [String(box), box])),
);

const overlapping = ({ laidOut }: Picture): Box[] =>
  laidOut?.layout.overlaps.flat().map((block) => boxOf(laidOut.floorplan.blocks[block])) ?? [];

export interface PictureChanges {
  /** The blocks, pads and bands that differ. */
  areas: Box[];
  /** Where each earlier region now is in the list, if the layout is another one. */
  matches: Int32Array | null;
  /** The lines and dots of the wiring that differ. */
  loads: Box[];
}

/** Where the two have other wirings, they must show only their loads. */
export function changesOf(before: Picture, after: Picture): PictureChanges {
  const [was, is] = [before.laidOut?.layout, after.laidOut?.layout];
  const matched = was && is && was !== is ? matchRegions(was, is) : null;
  const boxes = [
    ...changedOf(before.floorplan.blocks, after.floorplan.blocks).map(boxOf),
    ...changedOf(before.floorplan.pads, after.floorplan.pads).map(boxAt),
    ...(was && is && matched ? [...matched.bands, ...ringChanges(was, is), ...emptyRoomChanges(was, is)] : []),
    ...(String(was?.overlaps) === String(is?.overlaps) ? [] : [before, after].flatMap(overlapping)),
  ];
  const isRewired = before.wired !== after.wired;
  const loads =
    isRewired && before.wired && after.wired ? loadChanges(before.wired, after.wired, after.camera.scale) : [];
  return { areas: boxes, matches: matched?.matches ?? null, loads };
}

/** Painting one more window takes about as long as painting so many square pixels. */
const WINDOW_COST = 6000;
const MOST_WINDOWS = 8;

/** A few boxes of the screen that cover all of `boxes`. Two become one wherever that saves work. */
export function gather(boxes: readonly Box[]): Box[] {
  const windows: Box[] = [];
  for (let box of boxes) {
    const waste = (other: Box): number => areaOf(enclose([box, other])) - areaOf(box) - areaOf(other);
    while (windows.length) {
      const nearest = minBy(windows, waste);
      if (waste(nearest) > WINDOW_COST && windows.length < MOST_WINDOWS) break;
      windows.splice(windows.indexOf(nearest), 1);
      box = enclose([box, nearest]);
    }
    windows.push(box);
  }
  return windows;
}
