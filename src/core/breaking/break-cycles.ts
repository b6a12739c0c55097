import type { Method } from '../model/floorplan.ts';
import type { Digraph } from '../precedence/digraph.ts';
import type { Observer } from '../steps.ts';
import { exact } from './exact/exact.ts';
import { rdaoa } from './rdaoa/rdaoa.ts';
import type { SafeOrder } from './safe-order.ts';

export interface Breaking extends SafeOrder {
  /** No smaller set breaks every cycle. The result is a proved minimum when it has this many switchboxes. */
  lowerBound: number;
}

const BREAKERS: Record<Method, (graph: Digraph, options: { observer?: Observer }) => Breaking> = { exact, rdaoa };

/** Chooses switchboxes that break every cycle, and a safe routing order. */
export function breakCycles(graph: Digraph, method: Method, observer?: Observer): Breaking {
  return BREAKERS[method](graph, { observer });
}
