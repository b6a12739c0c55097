import { groupBy } from '../collections.ts';
import type { Line } from '../model/geometry.ts';
import { NetRouter } from './net-router.ts';
import type { Port } from './ports.ts';
import { byLaneAndPlace, type Route, type Run } from './route.ts';
import type { RoutingProblem } from './route-nets.ts';

export const NO_LANE = -1;

/** The lanes before and after an edit. */
export interface LaneMatch {
  before: readonly Line[];
  after: readonly Line[];
  /** For each earlier lane, one that now runs along some of it, or `NO_LANE`. */
  successors: number[];
}

export function matchLanes(before: readonly Line[], after: readonly Line[]): LaneMatch {
  const lineOf = ({ axis, at }: Line): number => 8 * at + axis;
  const onLine = groupBy(after.keys(), (lane) => lineOf(after[lane]));
  const successors = before.map(
    (was) => onLine.get(lineOf(was))?.find((lane) => after[lane].from < was.to && was.from < after[lane].to) ?? NO_LANE,
  );
  return { before, after, successors };
}

/** The same wire on the lanes as they are now. Null if a lane has left it, or ends elsewhere on it, or a pin has moved. */
function carryOver(route: Route, terminals: readonly Port[][], { before, after, successors }: LaneMatch): Route | null {
  if (route.ports.length !== terminals.length) return null;
  const runs = new Array<Run>(route.runs.length);
  for (let i = 0; i < runs.length; i++) {
    const { lane, from, to } = route.runs[i];
    if (successors[lane] === NO_LANE) return null;
    const was = before[lane];
    const is = after[successors[lane]];
    if (from === was.from ? from !== is.from : from <= is.from) return null;
    if (to === was.to ? to !== is.to : to >= is.to) return null;
    runs[i] = successors[lane] === lane ? route.runs[i] : { lane: successors[lane], from, to };
    if (i && byLaneAndPlace(runs[i - 1], runs[i]) >= 0) return null;
  }
  const ports = new Array<Port>(terminals.length);
  for (let i = 0; i < ports.length; i++) {
    const { lane, along, half } = route.ports[i];
    const port = terminals[i].find((to) => to.lane === successors[lane] && to.along === along && to.half === half);
    if (!port) return null;
    ports[i] = port;
  }
  return { runs, ports };
}

/** What is left of a route on the lanes as they are now. Nothing, once a pin has moved, or the wire would trail behind it. */
function remainsOf({ runs, ports }: Route, terminals: readonly Port[][], { successors }: LaneMatch): Run[] {
  const staysPut = ({ pin: { x, y } }: Port, i: number): boolean =>
    terminals[i]?.some(({ pin }) => pin.x === x && pin.y === y);
  if (!ports.every(staysPut)) return [];
  return runs
    .map(({ lane, from, to }) => ({ lane: successors[lane], from, to }))
    .filter(({ lane }) => lane !== NO_LANE);
}

/** Keeps each earlier route that still fits. The others, which are listed as `rerouted`, are led round the change. */
export function reroute(
  { network, ports }: RoutingProblem,
  earlier: readonly Route[],
  match: LaneMatch,
): { routes: Route[]; rerouted: number[] } {
  const router = new NetRouter(network);
  const rerouted: number[] = [];
  const routes = ports.map((terminals, net) => {
    const kept = carryOver(earlier[net], terminals, match);
    if (!kept) rerouted.push(net);
    return kept ?? router.quick(terminals, remainsOf(earlier[net], terminals, match));
  });
  return { routes, rerouted };
}
