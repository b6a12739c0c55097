import type { Digraph } from '../precedence/digraph.ts';
import type { Observer } from '../steps.ts';
import { Residual } from './residual.ts';

/** The baseline: it follows arcs, and whenever it meets a cycle it reserves the region at which that closed. */
export function greedy(graph: Digraph, observer?: Observer): number[] {
  const residual = new Residual(graph);
  const switchboxes: number[] = [];
  for (let cycle = residual.walkToCycle(); cycle; cycle = residual.walkToCycle()) {
    observer?.({ type: 'cycle-met', cycle });
    observer?.({ type: 'switchbox', region: cycle[0], reason: 'first-met' });
    switchboxes.push(cycle[0]);
    residual.delete(cycle[0]);
  }
  return switchboxes;
}
