import { Budget } from '../budget.ts';
import { sum } from '../collections.ts';
import type { Floorplan, Netlist, Settings } from '../model/floorplan.ts';
import { seededRandom } from '../random.ts';
import { interchange } from './interchange.ts';
import { doorwaysOnGraph, segmentsOnGraph } from './interlocked.ts';
import { NetRouter } from './net-router.ts';
import { type Network, networkOf } from './network.ts';
import { Occupancy } from './occupancy.ts';
import { findPorts, type Housing, type NetPorts, portsThrough } from './ports.ts';
import { NO_ROUTE, type Route } from './route.ts';
import { type ChannelSegment, contentsOf, segmentsOf } from './segments.ts';

/** For all nets together: steps for shortest trees, for alternatives, and for the interchange. */
const STEPS = { exact: 8_000_000, alternatives: 25_000_000, interchange: 200_000_000 };

/** Routes are kept for about this many pins, so a very large design gets fewer than M for a net, but at least 3. */
const MOST_ROUTED_PINS = 100_000;

const affordable = (ports: NetPorts, count: number): number =>
  Math.min(count, Math.max(3, Math.floor(MOST_ROUTED_PINS / sum(ports, ({ length }) => length))));

export interface RoutingProblem {
  network: Network;
  ports: NetPorts;
}

export const problemOf = (netlist: Netlist, housing: Housing): RoutingProblem => ({
  network: networkOf(housing),
  ports: housing.channelGraph
    ? portsThrough(netlist, doorwaysOnGraph(netlist, housing.channelGraph, housing.bounds))
    : findPorts(netlist, housing),
});

/** A short tree for each net. Nets do not compete for space. */
export function quickRoutes({ network, ports }: RoutingProblem): Route[] {
  const router = new NetRouter(network);
  return ports.map((terminals) => router.quick(terminals));
}

/** Quick routes over the regions and the ring. */
export const routeNets = (netlist: Netlist, housing: Housing): Route[] =>
  housing.rooms.length && netlist.nets.length
    ? quickRoutes(problemOf(netlist, housing))
    : netlist.nets.map(() => NO_ROUTE);

/** Sechen's two-phase router. With one alternative, every net keeps its shortest route. */
function refinedRoutes(
  { network, ports }: RoutingProblem,
  segments: readonly ChannelSegment[],
  { alternatives, seed }: Pick<Settings, 'alternatives' | 'seed'>,
): Route[] {
  const router = new NetRouter(network);
  const [forExact, forAlternatives] = [new Budget(STEPS.exact), new Budget(STEPS.alternatives)];
  const shortest = ports.map((terminals) => router.shortest(terminals, forExact));
  if (alternatives < 2) return shortest;
  const count = affordable(ports, alternatives);
  return interchange(shortest, {
    occupancy: new Occupancy(segments, ports),
    segmentCount: segments.length,
    alternativesOf: (net) => router.alternatives(ports[net], shortest[net], count, forAlternatives),
    random: seededRandom(seed),
    budget: new Budget(STEPS.interchange),
  });
}

/** The routes of a floorplan, and the channel segments that they were fitted into. */
export function routeChip(
  floorplan: Floorplan,
  housing: Housing,
  quick = false,
): { routes: Route[]; segments: ChannelSegment[] } {
  if (!housing.rooms.length || !floorplan.nets.length) return { routes: routeNets(floorplan, housing), segments: [] };
  const problem = problemOf(floorplan, housing);
  const segments = housing.channelGraph
    ? segmentsOnGraph(floorplan, housing.channelGraph, housing.bounds, floorplan.trackPitch)
    : segmentsOf(housing, contentsOf(floorplan, housing), floorplan.trackPitch);
  return { routes: quick ? quickRoutes(problem) : refinedRoutes(problem, segments, floorplan.settings), segments };
}

/** The routes among which the router chooses for one net, by rising length. */
export function alternativesOf({ network, ports }: RoutingProblem, net: number, count: number): Route[] {
  const router = new NetRouter(network);
  const budget = new Budget(STEPS.exact);
  return router.alternatives(ports[net], router.shortest(ports[net], budget), affordable(ports, count), budget);
}
