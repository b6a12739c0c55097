import { analyzeLayout, analyzeWiring } from '../analyze.ts';
import { minBy, sum } from '../collections.ts';
import { isTooNarrow } from '../junction/boundary.ts';
import type { Layout, Wiring } from '../layout.ts';
import type { Floorplan, Pad } from '../model/floorplan.ts';
import {
  AXES,
  axisOf,
  type Box,
  boxAt,
  boxOf,
  clamp,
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
 * them to what they need, and then those that are still too narrow, by more each time. A large design gets fewer rounds.
 */
const ROUNDS = { afresh: 2, all: 4, most: 20, work: 230_000 };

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

export function analysed(floorplan: Floorplan, options?: { quick: boolean }): Analysed {
  const layout = analyzeLayout(floorplan);
  return { floorplan, layout, wiring: analyzeWiring(floorplan, layout, options) };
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
  /** Starts from the blocks as they stand, and only pushes them apart. */
  widenOnly?: boolean;
  /** A box round the blocks that widening must not push them out of. The pads then stay where they are. */
  within?: Box;
  /** The most rounds, each of which analyses the whole design. */
  rounds?: number;
}

const narrowRegions = ({ segments, densities, junctions }: Wiring): Set<number> =>
  new Set([
    ...segments.filter(({ capacity }, segment) => densities[segment] > capacity).map(({ lane }) => lane),
    ...junctions.filter(isTooNarrow).map(({ base }) => base),
  ]);

const lack = ({ wiring }: Analysed): number => wiring.overflow + wiring.junctions.filter(isTooNarrow).length;

const affordableRounds = ({ blocks, nets }: Floorplan): number =>
  clamp(Math.floor(ROUNDS.work / (sum(nets, ({ pins }) => pins.length) + 2 * blocks.length)), 4, ROUNDS.most);

/**
 * Moves the blocks, which must not overlap, so that each channel is as wide as its wires need. With a packing constant
 * of 1 it goes on until the analysis of the result finds nothing too narrow, and otherwise gives the best round.
 */
export function makeRoom(
  start: Analysed,
  { packing, widenOnly, within, rounds = affordableRounds(start.floorplan) }: RoomOptions,
): Analysed {
  if (!start.floorplan.blocks.length) return start;
  const movePads = padMover(start);
  let [current, best] = [start, start];
  const afresh = widenOnly ? 0 : Math.min(ROUNDS.afresh, Math.ceil(rounds / 4));
  // In a box there may be no room to widen all, where there is for those that need it.
  const all = within ? 0 : Math.min(ROUNDS.all, Math.floor(rounds / 3));
  for (let round = 0; round < (packing < 1 ? afresh : rounds); round++) {
    if (round >= afresh && !lack(current)) break;
    const { floorplan, layout, wiring } = current;
    const arrangement = { floorplan, housing: layout, routes: wiring.routes };
    const spare = Math.max(0, round + 1 - afresh - all);
    const narrow = spare ? narrowRegions(wiring) : new Set(layout.regions.keys());
    const { blocks } = (
      round < afresh ? sizeChannels(arrangement, packing) : widenChannels(arrangement, { narrow, spare, within })
    ).floorplan;
    if (spare && blocks.every((block, index) => block === floorplan.blocks[index])) break;

    current = analysed({ ...floorplan, blocks, pads: within ? floorplan.pads : movePads(blocks, ringWidths(current)) });
    if (round < afresh || lack(current) < lack(best)) best = current;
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
