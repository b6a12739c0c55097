import { range } from '../../collections.ts';
import { cyclicComponents } from '../../precedence/components.ts';
import { type Arc, type Digraph, digraphOf, subgraph } from '../../precedence/digraph.ts';
import type { Observer } from '../../steps.ts';

/** A strongly connected piece that no rule can shrink. Vertex `i` of `graph` is the original's `vertices[i]`. */
export interface Kernel {
  graph: Digraph;
  vertices: number[];
}

/**
 * Applies three rules until none fits. A vertex on a self-loop is taken. One without predecessors or successors is on
 * no cycle. One with a single predecessor or successor is merged into it, since that breaks all its cycles as well.
 * Returns the arcs that are left, or null if no rule applied.
 */
function contract({ graph, vertices }: Kernel, taken: number[], observer?: Observer): Arc[] | null {
  const outs = graph.successors.map((list) => new Set(list));
  const ins = graph.predecessors.map((list) => new Set(list));
  const pending = new Set(range(graph.size));
  const gone = new Set<number>();
  for (const vertex of pending) {
    pending.delete(vertex);
    const loops = outs[vertex].has(vertex);
    if (!loops && ins[vertex].size > 1 && outs[vertex].size > 1) continue;
    const [before, after] = [[...ins[vertex]], [...outs[vertex]]];
    for (const previous of before) outs[previous].delete(vertex);
    for (const next of after) ins[next].delete(vertex);
    ins[vertex].clear();
    outs[vertex].clear();
    gone.add(vertex);
    if (loops) {
      taken.push(vertices[vertex]);
      observer?.({ type: 'switchbox', region: vertices[vertex], reason: 'self-loop' });
    } else if (before.length && after.length) {
      for (const previous of before) {
        for (const next of after) {
          outs[previous].add(next);
          ins[next].add(previous);
        }
      }
      const into = after.length === 1 ? after[0] : before[0];
      observer?.({ type: 'contracted', region: vertices[vertex], into: vertices[into] });
    }
    for (const neighbour of [...before, ...after]) if (!gone.has(neighbour)) pending.add(neighbour);
  }
  return gone.size ? outs.flatMap((list, from) => [...list].map((to): Arc => [from, to])) : null;
}

function splitComponents({ graph, vertices }: Kernel): Kernel[] {
  return cyclicComponents(graph).map((component) => ({
    graph: subgraph(graph, component),
    vertices: component.map((vertex) => vertices[vertex]),
  }));
}

/** Shrinks the problem: `taken` and a minimum feedback set of each kernel make a minimum one of `graph`. */
export function reduce(graph: Digraph, observer?: Observer): { taken: number[]; kernels: Kernel[] } {
  const taken: number[] = [];
  const kernels: Kernel[] = [];
  const pending = splitComponents({ graph, vertices: range(graph.size) });
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const arcs = contract(piece, taken, observer);
    if (!arcs) kernels.push(piece);
    else for (const part of splitComponents({ ...piece, graph: digraphOf(piece.graph.size, arcs) })) pending.push(part);
  }
  return { taken, kernels };
}
