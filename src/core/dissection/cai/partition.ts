import { range } from '../../collections.ts';
import { indexBoxes } from '../../model/box-index.ts';
import { AXES, across, type Box, type Line, middle, segmentOf } from '../../model/geometry.ts';
import type { Run } from '../../routing/route.ts';
import type { Observer } from '../../steps.ts';

/** A rectangle that no slice line divides: one block's room, or that of a group that is not slicing. */
export interface Leaf {
  area: Box;
  blocks: number[];
}

interface Slice {
  wall: Line;
  weight: number;
  /** How far it is from halving the blocks. Among equal weights the most even cut keeps the tree shallow. */
  unevenness: number;
}

/** Gives the lanes that run along a line, somewhere from it up to `high`, each as a wall with its weight. */
export type SliceLines = (line: Line, high: number) => { wall: Line; weight: number }[];

export function sliceLinesOf(lanes: readonly Line[], weigh: (stretch: Run) => number): SliceLines {
  const near = indexBoxes(lanes.map(segmentOf));
  return (line, high) => {
    const { axis, from, to } = line;
    return near(segmentOf(line).with(axis + 2, high) as Box)
      .filter((lane) => lanes[lane].axis === axis && lanes[lane].from < to && from < lanes[lane].to)
      .sort((a, b) => a - b)
      .map((lane) => ({ wall: { ...line, at: lanes[lane].at }, weight: weigh({ lane, from, to }) }));
  };
}

/** Cai's Partition: cuts along the heaviest slice line again and again. The lines left in a leaf go, and its empty rooms with them. */
export function partition(boxes: readonly Box[], bounds: Box, sliceLines: SliceLines, observer?: Observer): Leaf[] {
  const slicesOf = ({ area, blocks }: Leaf): Slice[] =>
    AXES.flatMap((axis) => {
      const [from, to] = [area[across(axis)], area[across(axis) + 2]];
      const sorted = blocks.toSorted((a, b) => boxes[a][axis] - boxes[b][axis]);
      let reach = boxes[sorted[0]][axis + 2];
      return sorted.flatMap((block, before): Slice[] => {
        const [low, high] = [reach, boxes[block][axis]];
        reach = Math.max(reach, boxes[block][axis + 2]);
        if (low > high) return [];
        const unevenness = Math.abs(2 * before - blocks.length);
        const slices = sliceLines({ axis, at: low, from, to }, high).map((slice) => ({ ...slice, unevenness }));
        return slices.length ? slices : [{ wall: { axis, at: middle(low, high), from, to }, weight: 0, unevenness }];
      });
    });

  const leaves: Leaf[] = [];
  const pending: Leaf[] = [{ area: bounds, blocks: range(boxes.length) }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const [best, next] = slicesOf(part).sort((a, b) => b.weight - a.weight || a.unevenness - b.unevenness);
    if (!best) {
      leaves.push(part);
      continue;
    }
    const { axis, at } = best.wall;
    observer?.({ type: 'slice-chosen', wall: best.wall, weight: best.weight, runnerUp: next?.weight ?? null });
    pending.push(
      { area: part.area.with(axis, at) as Box, blocks: part.blocks.filter((block) => boxes[block][axis] >= at) },
      { area: part.area.with(axis + 2, at) as Box, blocks: part.blocks.filter((block) => boxes[block][axis] < at) },
    );
  }
  return leaves;
}
