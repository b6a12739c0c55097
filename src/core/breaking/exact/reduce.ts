import { range } from '../../collections.ts';
import { cyclicComponents } from '../../precedence/components.ts';
import { type Digraph, subgraph } from '../../precedence/digraph.ts';
import type { Observer } from '../../steps.ts';
import { type Decided, type Fold, Rules } from './rules.ts';

/** A strongly connected piece that no rule can shrink. Vertex `i` of `graph` is the original's `vertices[i]`. */
export interface Kernel {
  graph: Digraph;
  vertices: number[];
}

function splitComponents({ graph, vertices }: Kernel): Kernel[] {
  return cyclicComponents(graph).map((component) => ({
    graph: subgraph(graph, component),
    vertices: component.map((vertex) => vertices[vertex]),
  }));
}

/**
 * Shrinks the problem: `taken` and a minimum feedback set of each kernel, once unfolded, make a minimum one of `graph`.
 * Without the rules about pairs there are no folds.
 */
export function reduce(graph: Digraph, withPairs: boolean, observer?: Observer): Decided & { kernels: Kernel[] } {
  const decided: Decided = { taken: [], folds: [] };
  const kernels: Kernel[] = [];
  const pending = splitComponents({ graph, vertices: range(graph.size) });
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const rest = new Rules(piece.graph, piece.vertices, decided, observer).apply(withPairs);
    if (!rest) kernels.push(piece);
    else for (const part of splitComponents({ ...piece, graph: rest })) pending.push(part);
  }
  return { ...decided, kernels };
}

/** The chosen vertices, and one more for each fold. */
export function unfold(chosen: readonly number[], folds: readonly Fold[], observer?: Observer): number[] {
  const all = new Set(chosen);
  for (const { middle, kept, joined } of folds.toReversed()) {
    const region = all.has(kept) ? joined : middle;
    all.add(region);
    observer?.({ type: 'switchbox', region, reason: region === middle ? 'fold-middle' : 'fold-end' });
  }
  return [...all];
}
