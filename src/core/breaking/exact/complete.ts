import { Budget } from '../../budget.ts';
import { flag, range } from '../../collections.ts';
import { type Digraph, subgraph } from '../../precedence/digraph.ts';
import { PathFinder } from '../../precedence/path-finder.ts';
import { reduce } from './reduce.ts';

const PRUNING_STEPS_PER_VERTEX = 200;

/** Takes the busiest vertices of what the reductions leave, until they leave nothing. */
function greedyFeedbackSet(graph: Digraph, start: readonly number[], budget: Budget): number[] {
  const chosen = [...start];
  const pending = [{ graph, vertices: range(graph.size), removed: start }];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const removed = flag(piece.graph.size, piece.removed);
    const kept = range(piece.graph.size).filter((vertex) => !removed[vertex]);
    const names = kept.map((vertex) => piece.vertices[vertex]);
    const { taken, kernels } = reduce(subgraph(piece.graph, kept), false);
    budget.spend(20 * kept.length);
    for (const vertex of taken) chosen.push(names[vertex]);
    for (const { graph: kernel, vertices } of kernels) {
      const traffic = (vertex: number): number => kernel.predecessors[vertex].length * kernel.successors[vertex].length;
      // Taking a share of a large kernel at once keeps the number of rounds logarithmic.
      const busiest = range(kernel.size)
        .sort((a, b) => traffic(b) - traffic(a))
        .slice(0, Math.ceil(kernel.size / (budget.spent ? 12 : 50)));
      for (const vertex of busiest) chosen.push(names[vertices[vertex]]);
      pending.push({ graph: kernel, vertices: vertices.map((vertex) => names[vertex]), removed: busiest });
    }
  }
  return chosen;
}

/** Extends `start` greedily to a set that breaks every cycle, then drops each vertex that the others make needless. */
export function completeFeedbackSet(graph: Digraph, start: readonly number[], budget: Budget): number[] {
  const chosen = greedyFeedbackSet(graph, start, budget);
  const removed = flag(graph.size, chosen);
  // This pays even when the search is over, so it has a limit of its own.
  const allowance = new Budget(PRUNING_STEPS_PER_VERTEX * graph.size, budget);
  const finder = new PathFinder(graph);
  for (const vertex of chosen.toReversed()) {
    if (!allowance.spent && !finder.cycleThrough(vertex, { removed, budget: allowance })) removed[vertex] = 0;
  }
  return chosen.filter((vertex) => removed[vertex]);
}
