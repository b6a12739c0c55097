import { sum } from '../collections.ts';
import type { Method } from '../model/floorplan.ts';
import { disjointCycles, minimalCycles } from '../precedence/cycles.ts';
import type { Digraph } from '../precedence/digraph.ts';
import type { Observer } from '../steps.ts';
import { type ExactOptions, exact } from './exact/exact.ts';
import { gangadharan, type Variant } from './gangadharan/heuristics.ts';
import { greedy } from './greedy.ts';
import { breakMinimalCycles } from './rdaoa/rdaoa.ts';
import { type SafeOrder, safeOrder } from './safe-order.ts';

export interface Breaking extends SafeOrder {
  /** No smaller set breaks every cycle. The result is a proved minimum when it has this many switchboxes. */
  lowerBound: number;
}

/** What `exact` may spend outside the page, where someone is waiting for just this. */
export const PATIENT_STEPS = 50_000_000;

type Heuristic = (graph: Digraph, observer?: Observer) => number[];

const variant =
  (weight: Variant['weight'], cliqueCover: boolean): Heuristic =>
  (graph, observer) =>
    gangadharan(graph, { weight, cliqueCover }, observer);

/** RDAOA's long-cycle phase is `safeOrder`, which has nothing to add after the others. */
const HEURISTICS: Record<Exclude<Method, 'exact'>, Heuristic> = {
  rdaoa: breakMinimalCycles,
  greedy,
  heuristic2: variant('degree-product', true),
  heuristic3: variant('arcs-freed', true),
  'heuristic2-plain': variant('degree-product', false),
  'heuristic3-plain': variant('arcs-freed', false),
};

/** A floorplan's graph has at most 8 paths of three arcs, and one 4-cycle, for each vertex. Others may have so many more. */
const SURPLUS = { paths: 30_000_000, cycles: 5000 };

function fewMinimalCycles(graph: Digraph): number[][] | null {
  const { size, successors, predecessors } = graph;
  const paths = sum(
    successors.entries(),
    ([from, list]) => predecessors[from].length * sum(list, (to) => successors[to].length),
  );
  const cycles = paths <= 8 * size + SURPLUS.paths ? minimalCycles(graph) : null;
  return cycles && cycles.length <= size + SURPLUS.cycles ? cycles : null;
}

/** The methods that list every 4-cycle do not apply to a graph which is far denser than a floorplan's. */
export const appliesTo = (method: Method, graph: Digraph): boolean =>
  !['rdaoa', 'heuristic2', 'heuristic3'].includes(method) || fewMinimalCycles(graph) !== null;

/** Chooses switchboxes that break every cycle, and a safe routing order. Only `exact` heeds more than the observer. */
export function breakCycles(graph: Digraph, method: Method, options: ExactOptions = {}): Breaking {
  if (method === 'exact') {
    const { switchboxes, lowerBound } = exact(graph, options);
    return { ...safeOrder(graph, switchboxes, options.observer), lowerBound };
  }
  const lowerBound = disjointCycles(fewMinimalCycles(graph) ?? []).length;
  return { ...safeOrder(graph, HEURISTICS[method](graph, options.observer), options.observer), lowerBound };
}
