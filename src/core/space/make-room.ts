import { analyzeLayout, analyzeWiring } from '../analyze.ts';
import { minBy } from '../collections.ts';
import { isTooNarrow } from '../junction/chip-junctions.ts';
import type { Layout, Wiring } from '../layout.ts';
import type { Floorplan, Pad } from '../model/floorplan.ts';
import {
  AXES,
  axisOf,
  type Box,
  boxAt,
  boxOf,
  contains,
  coordinate,
  enclose,
  inflate,
  SIDES,
} from '../model/geometry.ts';
import { roundStep } from '../model/units.ts';
import { doorwaysOf } from '../routing/ports.ts';
import { neededWidth, peakOf } from '../routing/segments.ts';
import { sizeChannels, widenChannels } from './size-channels.ts';

/**
 * New positions bring new walls and routes. So after the channels are sized afresh, they are only widened: first all of
 * them to what they need, and then those that are still too narrow, by more each time.
 */
const ROUNDS = { afresh: 2, all: 4, targeted: 14 };

/** A floorplan with its whole analysis. */
export interface Analysed {
  floorplan: Floorplan;
  layout: Layout;
  wiring: Wiring;
}

/** What tells whether wires have room, and at what price. */
export interface SpaceFigures {
  /** The blocks, and a ring round them that is as wide as its wires need. */
  chip: Box;
  length: number;
  overflow: number;
  narrowJunctions: number;
  switchboxes: number;
}

export function analysed(floorplan: Floorplan): Analysed {
  const layout = analyzeLayout(floorplan);
  return { floorplan, layout, wiring: analyzeWiring(floorplan, layout) };
}

function ringWidths({ floorplan, layout, wiring }: Analysed): number[] {
  return SIDES.map((side) =>
    neededWidth(peakOf(wiring.loads.filter(({ lane }) => lane === layout.regions.length + side)), floorplan.trackPitch),
  );
}

export function spaceFigures(result: Analysed): SpaceFigures {
  const { floorplan, layout, wiring } = result;
  const ring = ringWidths(result);
  return {
    chip: enclose(floorplan.blocks.map(boxOf)).map((edge, side) => edge + (side < 2 ? -1 : 1) * ring[side]) as Box,
    length: wiring.length,
    overflow: wiring.overflow,
    narrowJunctions: wiring.junctions.filter(isTooNarrow).length,
    switchboxes: layout.switchboxes.length,
  };
}

/** Returns where the pads go when the blocks have moved: each keeps its side, its order and its share of the way along. */
function padMover(start: Analysed): (blocks: Floorplan['blocks'], ring: number[]) => Pad[] {
  const { floorplan, layout } = start;
  const was = enclose(floorplan.blocks.map(boxOf));
  const { ofPad } = doorwaysOf(floorplan, layout);
  // A pad among the blocks belongs to a side only if its wire goes to the ring.
  const sides = floorplan.pads.map((pad) =>
    contains(inflate(was, -1), boxAt(pad))
      ? ofPad(pad).lane - layout.regions.length
      : minBy(SIDES, (side) => (side < 2 ? 1 : -1) * (coordinate(pad, axisOf(side)) - was[side])),
  );
  const step = roundStep(floorplan.trackPitch / 10);
  return (blocks, ring) => {
    const is = enclose(blocks.map(boxOf));
    return floorplan.pads.map((pad, index) => {
      const [x, y] = AXES.map((axis) => {
        const at = coordinate(pad, axis);
        const [below, above] = [was[axis] - at, at - was[axis + 2]];
        if (sides[index] === axis) return is[axis] - Math.max(below, ring[axis]);
        if (sides[index] === axis + 2) return is[axis + 2] + Math.max(above, ring[axis + 2]);
        if (below > 0 || above > 0) return below > 0 ? is[axis] - below : is[axis + 2] + above;
        return is[axis] + Math.round((-below * (is[axis + 2] - is[axis])) / (was[axis + 2] - was[axis]) / step) * step;
      });
      return { ...pad, x, y };
    });
  };
}

export interface RoomOptions {
  packing: number;
  /** Starts from the blocks as they stand and only pushes them apart. */
  widenOnly?: boolean;
  /** Leaves the pads where they are. */
  keepPads?: boolean;
  onRound?(round: number): void;
}

const narrowRegions = ({ segments, densities, junctions }: Wiring): Set<number> =>
  new Set([
    ...segments.filter(({ capacity }, segment) => densities[segment] > capacity).map(({ lane }) => lane),
    ...junctions.filter(isTooNarrow).map(({ base }) => base),
  ]);

const lack = ({ overflow, narrowJunctions }: SpaceFigures): number => overflow + narrowJunctions;

/**
 * Moves the blocks, which must not overlap, so that each channel is as wide as its wires need. With a packing constant
 * of 1 it goes on until the analysis of the result finds nothing too narrow, and otherwise gives the best round.
 */
export function makeRoom(start: Analysed, { packing, widenOnly, keepPads, onRound }: RoomOptions): Analysed {
  if (!start.floorplan.blocks.length) return start;
  const movePads = padMover(start);
  const afresh = widenOnly ? 0 : ROUNDS.afresh;
  let [current, best] = [start, start];
  for (let round = 0; round < afresh + (packing < 1 ? 0 : ROUNDS.all + ROUNDS.targeted); round++) {
    if (round >= afresh && !lack(spaceFigures(current))) break;
    onRound?.(round);
    const { floorplan, layout, wiring } = current;
    const arrangement = { floorplan, housing: layout, routes: wiring.routes };
    const spare = Math.max(0, round + 1 - afresh - ROUNDS.all);
    const narrow = spare ? narrowRegions(wiring) : new Set(layout.regions.keys());
    const { blocks } = (round < afresh ? sizeChannels(arrangement, packing) : widenChannels(arrangement, narrow, spare))
      .floorplan;
    current = analysed({
      ...floorplan,
      blocks,
      pads: keepPads ? floorplan.pads : movePads(blocks, ringWidths(current)),
    });
    if (round < afresh || lack(spaceFigures(current)) < lack(spaceFigures(best))) best = current;
    if (spare && blocks.every((block, index) => block === floorplan.blocks[index])) break;
  }
  return best;
}

export interface RoomMade {
  packing: number;
  before: SpaceFigures;
  after: SpaceFigures;
  result: Analysed;
}

export function proposeRoom(start: Analysed, packing: number): RoomMade {
  const result = makeRoom(start, { packing });
  return { packing, before: spaceFigures(start), after: spaceFigures(result), result };
}
