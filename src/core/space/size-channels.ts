import { RING } from '../dissection/ends.ts';
import { AXES, type Axis, type Box, middle } from '../model/geometry.ts';
import { roundStep } from '../model/units.ts';
import { lanesOf } from '../routing/lanes.ts';
import { laneLoads } from '../routing/loads.ts';
import { contentsOf, densitiesOf, segmentsOf } from '../routing/segments.ts';
import { surveyTraffic } from '../routing/traffic.ts';
import {
  type Clearances,
  clearancesFor,
  longestPaths,
  type PositionGraph,
  positionGraph,
  vertexOfRoom,
} from './position-graph.ts';
import { pushApart, shareSlack } from './share-slack.ts';
import { type Arrangement, stretch } from './stretch.ts';

/** A channel is also as wide, all along, as the rows of floating pins at its ends. */
function clearancesOf(arrangement: Arrangement): Clearances {
  const { housing, routes, floorplan } = arrangement;
  const { trackPitch } = floorplan;
  const segments = segmentsOf(housing, contentsOf(floorplan, housing), trackPitch);
  const clearances = clearancesFor(housing, segments, densitiesOf(segments, laneLoads(routes)), trackPitch);
  const pins = surveyTraffic(housing.regions, routes).map(({ through }, region) =>
    Math.max(...through.map((nets, end) => (housing.regions[region].ends[end] === RING ? 0 : nets.length))),
  );
  return clearances.map((box, room) => {
    const { sides } = housing.rooms[room];
    return box.map((clearance, side) =>
      Math.max(clearance, Math.ceil(((pins[sides[side]] ?? 0) * trackPitch) / 2)),
    ) as typeof box;
  });
}

/** Where the source and the sink go, for the chip's size to be H = L′ + C (L − L′) or what locked blocks make it. */
function placeEnds(graph: PositionGraph, positions: Float64Array, locked: readonly number[], packing: number): void {
  const [source, sink] = [graph.order[0], graph.order[graph.order.length - 1]];
  const [packed, roomy] = [longestPaths(graph, 0), longestPaths(graph, 1)];
  const reach = (way: 0 | 1, vertex: number): number =>
    Math.ceil(packed[way][vertex] + packing * (roomy[way][vertex] - packed[way][vertex]));
  if (locked.length)
    positions[source] = locked.reduce((low, vertex) => Math.min(low, positions[vertex] - reach(0, vertex)), Infinity);
  positions[sink] = [source, ...locked].reduce(
    (high, vertex) => Math.max(high, positions[vertex] + reach(1, vertex)),
    -Infinity,
  );
}

/** Moves one direction. `place` gets the position of each vertex as it stands, and the vertices of the locked blocks. */
function moveDirection(
  arrangement: Arrangement,
  clearances: Clearances,
  axis: Axis,
  place: (graph: PositionGraph, positions: Float64Array, locked: number[]) => void,
): Arrangement {
  const { floorplan, housing } = arrangement;
  const contents = contentsOf(floorplan, housing);
  const graph = positionGraph(housing, contents, clearances, axis);
  const positions = Float64Array.from([
    ...lanesOf(housing).map(({ at }) => at),
    ...housing.rooms.map(({ box }, room) => contents[room]?.[axis] ?? middle(box[axis], box[axis + 2])),
  ]);
  positions[graph.order[0]] += housing.margin;
  positions[graph.order[graph.order.length - 1]] -= housing.margin;
  const locked = floorplan.blocks.flatMap((block, index) =>
    block.locked ? vertexOfRoom(housing, housing.roomOfBlock[index]) : [],
  );
  place(graph, positions, locked);
  return stretch(arrangement, axis, positions);
}

/**
 * Cai's routing space assignment for given walls and routes, the two directions in turn. A `packing` constant of 1
 * gives the wires all the space that they need, and 0 packs the blocks. Moving one way shifts pins along the channels
 * of the other, so it goes on until no channel needs more than it was given.
 */
export function sizeChannels(start: Arrangement, packing: number): Arrangement {
  let arrangement = start;
  let clearances = clearancesOf(arrangement);
  for (let grew = true; grew; ) {
    grew = false;
    for (const axis of AXES) {
      arrangement = moveDirection(arrangement, clearances, axis, (graph, positions, locked) => {
        placeEnds(graph, positions, locked, packing);
        const fixed = new Set([...locked, graph.order[0], graph.order[graph.order.length - 1]]);
        for (const vertex of graph.order) if (!fixed.has(vertex)) positions[vertex] = NaN;
        shareSlack(graph, positions, roundStep(start.floorplan.trackPitch / 10));
        pushApart(graph, positions, fixed, 0);
      });
      const before = clearances;
      clearances = clearancesOf(arrangement).map((box, room) =>
        box.map((needed, side) => {
          grew ||= needed > before[room][side];
          return Math.max(needed, before[room][side]);
        }),
      ) as Clearances;
    }
  }
  return arrangement;
}

/**
 * Widens only the `narrow` regions, with some `spare` tracks against small changes of the routes. It pushes as few
 * blocks as it can, so that the walls elsewhere stay, and leaves every other channel what it has and needs.
 */
export function widenChannels(
  start: Arrangement,
  { narrow, spare, within }: { narrow: ReadonlySet<number>; spare: number; within?: Box },
): Arrangement {
  const { floorplan, housing } = start;
  const contents = contentsOf(floorplan, housing);
  const extra = Math.ceil((spare * floorplan.trackPitch) / 2);
  const clearances = clearancesOf(start).map((halves, room) => {
    const { box, sides } = housing.rooms[room];
    return halves.map((half, side) => {
      const edge = contents[room]?.[side] ?? middle(box[side & 1], box[side | 2]);
      return narrow.has(sides[side]) ? half + extra : Math.min(2 * half, Math.abs(box[side] - edge));
    }) as Box;
  });
  return AXES.reduce(
    (arrangement, axis) =>
      moveDirection(arrangement, clearances, axis, (graph, positions, locked) => {
        // A wall in the middle of a wide gap would push the blocks behind it for nothing.
        for (const vertex of graph.order.slice(1)) if (housing.regions[vertex]) positions[vertex] = -Infinity;
        const ends = within ? [graph.order[0], graph.order[graph.order.length - 1]] : [];
        for (const [high, vertex] of ends.entries()) positions[vertex] = within?.[axis + 2 * high] ?? 0;
        pushApart(graph, positions, new Set([...locked, ...ends]), 1);
      }),
    start,
  );
}
