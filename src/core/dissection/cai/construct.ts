import { lookUp } from '../../collections.ts';
import { reachAmong } from '../../model/free-space.ts';
import { type Box, type Line, type Side, segmentOf } from '../../model/geometry.ts';
import type { Observer } from '../../steps.ts';
import { crossingsOf } from '../crossings.ts';
import type { Dissection } from '../dissect.ts';
import type { Group } from '../through-cuts.ts';
import { boxInside, createWall, type Enclosure, enclosureOf } from '../walls.ts';
import { initialChannelGraph } from './channel-lines.ts';
import { decideCrossings, type WeightedCrossing } from './decision-tree.ts';
import { type Leaf, partition, sliceLinesOf } from './partition.ts';
import type { WiringGuide } from './wiring-guide.ts';

/** Makes walls of slice lines, each of which comes before those in its halves, the low half first. */
function enclose(bounds: Box, slices: readonly Line[], leaves: readonly Leaf[]): Group[] {
  const blocksIn = new Map(leaves.map(({ area, blocks }) => [String(area), blocks]));
  const groups: Group[] = [];
  const pending = [enclosureOf(bounds)];
  for (let walls = pending.pop(), next = 0; walls; walls = pending.pop()) {
    const key = String(boxInside(walls));
    if (blocksIn.has(key)) groups.push({ blocks: lookUp(blocksIn, key), walls });
    else {
      const { axis, at } = slices[next++];
      const wall = createWall(axis, at);
      pending.push(walls.with(axis, wall) as Enclosure, walls.with(axis + 2, wall) as Enclosure);
    }
  }
  return groups;
}

export interface CaiOptions {
  guide: WiringGuide;
  /** Finishes groups in any way, and leaves their walls where they stand. */
  finish(groups: Group[]): Dissection;
  observer?: Observer;
}

/**
 * Cai's construction, in the place of the plain through-cuts. The paper takes slicing placements only; here a group
 * that no line slices comes out whole. `weigh` is for the lines that slice such a group once the wall search has
 * planted its switchboxes.
 */
export function constructChannels(
  boxes: readonly Box[],
  bounds: Box,
  options: CaiOptions,
): { groups: Group[]; weigh(line: Line): number } {
  const network = initialChannelGraph(boxes, bounds, options.observer);
  const sliceLines = sliceLinesOf(network.lanes, options.guide.weighSlices(network, bounds));
  const reach = reachAmong(boxes, bounds);
  return {
    groups: splitCrossings(bounds, partition(boxes, bounds, sliceLines, options.observer), options),
    weigh(line) {
      const [low, high] = [line.axis, line.axis + 2].map((side) => reach(segmentOf(line), side as Side));
      return Math.max(0, ...sliceLines({ ...line, at: low }, high).map(({ weight }) => weight));
    },
  };
}

function splitCrossings(bounds: Box, leaves: readonly Leaf[], { guide, finish, observer }: CaiOptions): Group[] {
  const areas = leaves.map(({ area }) => area);

  // The feasible channel graph has a "+" wherever the corners of four leaves meet.
  const cornerCounts = new Map<string, number>();
  for (const [left, bottom, right, top] of areas)
    for (const corner of [`${left} ${bottom}`, `${left} ${top}`, `${right} ${bottom}`, `${right} ${top}`])
      cornerCounts.set(corner, (cornerCounts.get(corner) ?? 0) + 1);
  const points = areas.filter(([x, y]) => cornerCounts.get(`${x} ${y}`) === 4).map(([x, y]) => ({ x, y }));
  const slicesFor = (crossings: WeightedCrossing[]): Line[] =>
    decideCrossings(bounds, areas, crossings).map(({ wall }) => wall);
  if (!points.length) return enclose(bounds, slicesFor([]), leaves);

  // How the crossings are split changes no route, so any slicing will do to weigh them.
  const feasible = finish(enclose(bounds, slicesFor([]), leaves));
  const found = crossingsOf(feasible).filter(
    ({ at, ending: [a, b] }) =>
      feasible.regions[a].at === feasible.regions[b].at && cornerCounts.get(`${at.x} ${at.y}`) === 4,
  );
  const crossings = guide.weigh(feasible, found).map((reasons, index) => ({ at: found[index].at, ...reasons }));
  for (const crossing of crossings) observer?.({ type: 'crossing-weighed', ...crossing });
  const decisions = decideCrossings(bounds, areas, crossings);
  for (const decision of decisions)
    if (decision.crossings.length) observer?.({ type: 'crossings-decided', ...decision });
  return enclose(
    bounds,
    decisions.map(({ wall }) => wall),
    leaves,
  );
}
