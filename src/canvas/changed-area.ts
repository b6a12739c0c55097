import { inReadingOrder } from '../core/dissection/reading-order.ts';
import type { Layout } from '../core/layout.ts';
import { type Box, boxAt, boxOf, enclose, segmentOf } from '../core/model/geometry.ts';
import type { Picture } from '../editor/picture/labels.ts';
import { rolesOf } from '../editor/picture/scene.ts';

/** Edits keep the objects that they do not touch, and their places in the list unless something came or went. */
function changedOf<T>(before: readonly T[], after: readonly T[]): T[] {
  if (before === after) return [];
  if (before.length === after.length)
    return after.flatMap((thing, index) => (thing === before[index] ? [] : [thing, before[index]]));
  const [old, now] = [new Set(before), new Set(after)];
  return [...before.filter((thing) => !now.has(thing)), ...after.filter((thing) => !old.has(thing))];
}

/** The bands that are in one layout and not in the other. Both list their regions in reading order. */
function changedBands(before: Layout, after: Layout): Box[] {
  const [was, is] = [rolesOf(before), rolesOf(after)];
  const bandOf = ({ regions }: Layout, index: number): Box => {
    const { axis, gap } = regions[index];
    return segmentOf(regions[index])
      .with(axis, gap[0])
      .with(axis + 2, gap[1]) as Box;
  };
  const boxes: Box[] = [];
  for (let i = 0, j = 0; i < was.length || j < is.length; ) {
    const [a, b] = [before.regions[i], after.regions[j]];
    const order = !a ? 1 : !b ? -1 : inReadingOrder(a, b);
    const isSame =
      !order && a.from === b.from && a.to === b.to && a.gap[0] === b.gap[0] && was[i].isSwitchbox === is[j].isSwitchbox;
    if (!isSame && order <= 0) boxes.push(bandOf(before, i));
    if (!isSame && order >= 0) boxes.push(bandOf(after, j));
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return boxes;
}

const overlapping = ({ laidOut }: Picture): Box[] =>
  laidOut?.layout.overlaps.flat().map((block) => boxOf(laidOut.floorplan.blocks[block])) ?? [];

/** A box round the blocks, pads and bands that differ between two pictures, if any do. Order numbers do not count. */
export function changedArea(before: Picture, after: Picture): Box | null {
  const [was, is] = [before.laidOut?.layout, after.laidOut?.layout];
  const boxes = [
    ...changedOf(before.floorplan.blocks, after.floorplan.blocks).map(boxOf),
    ...changedOf(before.floorplan.pads, after.floorplan.pads).map(boxAt),
    ...(was && is && was !== is
      ? [
          ...changedBands(was, is),
          ...(String(was.overlaps) === String(is.overlaps) ? [] : [before, after].flatMap(overlapping)),
        ]
      : []),
  ];
  return boxes.length ? enclose(boxes) : null;
}
