import { flag } from '../collections.ts';
import { RING } from '../dissection/ends.ts';
import type { Layout, Wiring } from '../layout.ts';
import { type LaneMatch, NO_LANE } from '../routing/reroute.ts';
import type { Route } from '../routing/route.ts';
import { measureBoundary } from './boundary.ts';
import type { Junction, Kept } from './chip-junctions.ts';

/** For each door, which is `2 * region + end`, the nets that pass it. */
function netsAtDoors({ regions }: Layout, routes: readonly Route[]): number[][] {
  const nets = Array.from({ length: 2 * regions.length }, (): number[] => []);
  for (let net = 0; net < routes.length; net++) {
    const { runs } = routes[net];
    for (let i = 0; i < runs.length && runs[i].lane < regions.length; i++) {
      const { lane, from, to } = runs[i];
      if (from === regions[lane].from) nets[2 * lane].push(net);
      if (to === regions[lane].to) nets[2 * lane + 1].push(net);
    }
  }
  return nets;
}

function runsAlike(was: Route, is: Route, laneBefore: number, lane: number): boolean {
  const before = was.runs.filter((run) => run.lane === laneBefore);
  const after = is.runs.filter((run) => run.lane === lane);
  return (
    before.length === after.length && before.every(({ from, to }, i) => from === after[i].from && to === after[i].to)
  );
}

/**
 * The junctions whose pins can stay after an edit: the same nets pass through the same number of slots, and each runs
 * as it did in the base and in the crosspiece.
 */
export function keptJunctions(
  before: { layout: Layout; wiring: Wiring },
  { layout, routes, rerouted }: { layout: Layout; routes: readonly Route[]; rerouted: readonly number[] },
  { successors }: LaneMatch,
  trackPitch: number,
): Kept {
  const { regions } = layout;
  const passing = netsAtDoors(layout, routes);
  const isRerouted = flag(routes.length, rerouted);
  const [wasSwitchbox, isSwitchbox] = [before.layout, layout].map((its) => flag(its.regions.length, its.switchboxes));
  const lastSeenAt = new Array<Junction | undefined>(routes.length);
  const junctions = new Map<number, Junction>();
  for (const junction of before.wiring.junctions) {
    const { end, order } = junction;
    const base = successors[junction.base];
    const crosspiece = successors[junction.crosspiece];
    if (base === NO_LANE || crosspiece === NO_LANE || regions[base]?.ends[end] !== crosspiece) continue;
    const nets = passing[2 * base + end];
    const { tracks, slotCount } = measureBoundary(regions[base], nets.length, trackPitch);
    if (nets.length !== order.length || slotCount !== junction.slotCount) continue;
    for (const net of order) lastSeenAt[net] = junction;
    const isAsBefore = (net: number): boolean =>
      lastSeenAt[net] === junction &&
      (!isRerouted[net] ||
        (runsAlike(before.wiring.routes[net], routes[net], junction.base, base) &&
          runsAlike(before.wiring.routes[net], routes[net], junction.crosspiece, crosspiece)));
    if (wasSwitchbox[junction.base] === isSwitchbox[base] && nets.every(isAsBefore))
      junctions.set(2 * base + end, { ...junction, base, crosspiece, tracks });
  }
  const needed = new Uint8Array(routes.length);
  for (let door = 0; door < passing.length; door++)
    if (!junctions.has(door) && regions[door >> 1].ends[door & 1] !== RING)
      for (const net of passing[door]) needed[net] = 1;
  return { junctions, needed };
}
