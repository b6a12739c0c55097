import { range } from '../../collections.ts';
import { cyclicComponents } from '../../precedence/components.ts';
import { type Digraph, digraphBetween, subgraph } from '../../precedence/digraph.ts';
import type { Observer } from '../../steps.ts';

/** A strongly connected piece that no rule can shrink. Vertex `i` of `graph` is the original's `vertices[i]`. */
export interface Kernel {
  graph: Digraph;
  vertices: number[];
}

/** A graph that is being contracted. Its lists keep the vertices that are gone, so only the degrees count. */
class Shrinking {
  readonly gone: Uint8Array;
  readonly inDegree: Int32Array;
  readonly outDegree: Int32Array;
  private readonly outs: number[][];
  private readonly ins: number[][];

  constructor({ size, successors, predecessors }: Digraph) {
    this.gone = new Uint8Array(size);
    this.outs = successors.map((list) => list.slice());
    this.ins = predecessors.map((list) => list.slice());
    [this.inDegree, this.outDegree] = [new Int32Array(size), new Int32Array(size)];
    for (let vertex = 0; vertex < size; vertex++) {
      this.inDegree[vertex] = predecessors[vertex].length;
      this.outDegree[vertex] = successors[vertex].length;
    }
  }

  has(from: number, to: number): boolean {
    const { outs, ins } = this;
    return outs[from].length <= ins[to].length ? outs[from].includes(to) : ins[to].includes(from);
  }

  add(from: number, to: number): void {
    if (this.has(from, to)) return;
    this.outs[from].push(to);
    this.ins[to].push(from);
    this.outDegree[from]++;
    this.inDegree[to]++;
  }

  /** Returns the predecessors and the successors that it had. */
  remove(vertex: number): [number[], number[]] {
    this.gone[vertex] = 1;
    const before = this.pruned(this.ins[vertex]);
    const after = this.pruned(this.outs[vertex]);
    for (const previous of before) this.outDegree[previous]--;
    for (const next of after) this.inDegree[next]--;
    return [before, after];
  }

  toDigraph(): Digraph {
    const [tails, heads]: number[][] = [[], []];
    this.outs.forEach((list, from) => {
      if (this.gone[from]) return;
      for (const to of this.pruned(list)) {
        tails.push(from);
        heads.push(to);
      }
    });
    return digraphBetween(this.gone.length, tails, heads);
  }

  private pruned(list: number[]): number[] {
    let count = 0;
    for (const vertex of list) if (!this.gone[vertex]) list[count++] = vertex;
    while (list.length > count) list.pop();
    return list;
  }
}

/**
 * Applies three rules until none fits. A vertex on a self-loop is taken. One without predecessors or successors is on
 * no cycle. One with a single predecessor or successor is merged into it, since that breaks all its cycles as well.
 * Returns the graph that is left, or null if no rule applied.
 */
function contract({ graph, vertices }: Kernel, taken: number[], observer?: Observer): Digraph | null {
  const rest = new Shrinking(graph);
  const pending = range(graph.size);
  const isPending = new Uint8Array(graph.size).fill(1);
  const revisit = (vertex: number): void => {
    if (!isPending[vertex]) pending.push(vertex);
    isPending[vertex] = 1;
  };
  for (const vertex of pending) {
    isPending[vertex] = 0;
    const loops = rest.has(vertex, vertex);
    if (!loops && rest.inDegree[vertex] > 1 && rest.outDegree[vertex] > 1) continue;
    const [before, after] = rest.remove(vertex);
    if (loops) {
      taken.push(vertices[vertex]);
      observer?.({ type: 'switchbox', region: vertices[vertex], reason: 'self-loop' });
    } else if (before.length && after.length) {
      for (const previous of before) for (const next of after) rest.add(previous, next);
      const into = after.length === 1 ? after[0] : before[0];
      observer?.({ type: 'contracted', region: vertices[vertex], into: vertices[into] });
    }
    before.forEach(revisit);
    after.forEach(revisit);
  }
  return rest.gone.includes(1) ? rest.toDigraph() : null;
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
    const rest = contract(piece, taken, observer);
    if (!rest) kernels.push(piece);
    else for (const part of splitComponents({ ...piece, graph: rest })) pending.push(part);
  }
  return { taken, kernels };
}
