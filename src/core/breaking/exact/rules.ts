import { range } from '../../collections.ts';
import type { Digraph } from '../../precedence/digraph.ts';
import type { Observer } from '../../steps.ts';
import { IN, OUT, Shrinking, type Way } from './shrinking.ts';

/** The rules about pairs are tried only at a vertex with at most so many arcs, which bounds their cost. */
const MOST_ARCS = 24;
const WAYS: Way[] = [OUT, IN];

/** `kept` stands for itself and `joined`. If it is chosen then both are, and otherwise `middle` is. */
export interface Fold {
  middle: number;
  kept: number;
  joined: number;
}

/** What the rules have decided, in the vertices of the original graph. */
export interface Decided {
  taken: number[];
  folds: Fold[];
}

/** A queue that holds each vertex at most once, and begins with all. */
class Agenda {
  private readonly queue: number[];
  private readonly isQueued: Uint8Array;
  private done = 0;

  constructor(size: number) {
    this.queue = range(size);
    this.isQueued = new Uint8Array(size).fill(1);
  }

  get isEmpty(): boolean {
    return this.done === this.queue.length;
  }

  add(vertex: number): void {
    if (!this.isQueued[vertex]) this.queue.push(vertex);
    this.isQueued[vertex] = 1;
  }

  take(): number {
    const vertex = this.queue[this.done++];
    this.isQueued[vertex] = 0;
    return vertex;
  }
}

/** The reductions of `exact`, none of which changes the minimum. A "pair" is two vertices with arcs both ways. */
export class Rules {
  private readonly graph: Shrinking;
  private readonly names: readonly number[];
  private readonly decided: Decided;
  private readonly observer?: Observer;
  private readonly plain: Agenda;
  private readonly paired: Agenda;

  /** Vertex `i` of `graph` is the original's `names[i]`. */
  constructor(graph: Digraph, names: readonly number[], decided: Decided, observer?: Observer) {
    this.graph = new Shrinking(graph);
    this.names = names;
    this.decided = decided;
    this.observer = observer;
    this.plain = new Agenda(graph.size);
    this.paired = new Agenda(graph.size);
  }

  /** The graph that is left, or null if no rule applied. The rules about pairs wait until the plain ones are stuck. */
  apply(withPairs: boolean): Digraph | null {
    const { graph, plain, paired } = this;
    let applied = false;
    while (!plain.isEmpty || (withPairs && !paired.isEmpty)) {
      const isPlain = !plain.isEmpty;
      const vertex = (isPlain ? plain : paired).take();
      if (!graph.gone[vertex] && (isPlain ? this.contract(vertex) : this.tryPairs(vertex))) applied = true;
    }
    return applied ? graph.toDigraph() : null;
  }

  /**
   * A vertex on a self-loop is taken. One without predecessors or successors is on no cycle. One with a single
   * predecessor or successor is merged into it, since that breaks all its cycles as well.
   */
  private contract(vertex: number): boolean {
    const { graph, names } = this;
    if (graph.has(vertex, vertex)) {
      this.take(vertex, 'self-loop');
      return true;
    }
    if (graph.degree(vertex, IN) > 1 && graph.degree(vertex, OUT) > 1) return false;
    const before = graph.neighbours(vertex, IN);
    const after = graph.neighbours(vertex, OUT);
    this.remove(vertex, before, after);
    if (!before.length || !after.length) return true;
    for (let i = 0; i < before.length; i++) for (let j = 0; j < after.length; j++) graph.add(before[i], after[j]);
    this.observer?.({
      type: 'contracted',
      region: names[vertex],
      into: names[after.length > 1 ? before[0] : after[0]],
    });
    return true;
  }

  private tryPairs(vertex: number): boolean {
    const { graph } = this;
    if (graph.degree(vertex, IN) + graph.degree(vertex, OUT) > MOST_ARCS) return false;
    const around = WAYS.map((way) => graph.neighbours(vertex, way));
    return this.dropDetour(vertex, around) || this.takePartner(around) || this.fold(vertex, around);
  }

  /** An arc is needless if each way that leads to it, other than from a partner, also leads straight to its far end. */
  private dropDetour(vertex: number, around: number[][]): boolean {
    const { graph, names } = this;
    for (const way of WAYS) {
      const [ahead, behind] = [around[way], around[1 - way]];
      for (const far of ahead) {
        if (behind.includes(far) || !behind.every((other) => ahead.includes(other) || graph.has(other, far, way)))
          continue;
        graph.drop(vertex, far, way);
        this.revisit([vertex, far]);
        const [from, to] = way === OUT ? [vertex, far] : [far, vertex];
        this.observer?.({ type: 'arc-dropped', from: names[from], to: names[to] });
        return true;
      }
    }
    return false;
  }

  /** A partner is taken if it is paired with all a vertex's other predecessors, or all its other successors. */
  private takePartner(around: number[][]): boolean {
    const partner = around[OUT].find(
      (candidate) =>
        around[IN].includes(candidate) &&
        around.some((list) => list.every((other) => other === candidate || this.graph.hasBothWays(other, candidate))),
    );
    if (partner !== undefined) this.take(partner, 'better-partner');
    return partner !== undefined;
  }

  /**
   * A vertex with just two partners is chosen unless both of them are, so the three become one. No path may come of
   * joining the two, which holds if one of them has only partners.
   */
  private fold(middle: number, [partners]: number[][]): boolean {
    const { graph, names } = this;
    if (partners.length !== 2 || !this.hasOnlyPartners(middle)) return false;
    const [joined, kept] = partners.toSorted((a, b) => graph.degree(a, OUT) - graph.degree(b, OUT));
    if (graph.has(kept, joined) || graph.has(joined, kept) || !partners.some((end) => this.hasOnlyPartners(end)))
      return false;
    this.remove(middle);
    const [after, before] = WAYS.map((way) => graph.neighbours(joined, way));
    this.remove(joined, before, after);
    for (const other of before) graph.add(other, kept);
    for (const other of after) graph.add(kept, other);
    const fold = { middle: names[middle], kept: names[kept], joined: names[joined] };
    this.decided.folds.push(fold);
    this.observer?.({ type: 'folded', ...fold });
    return true;
  }

  private hasOnlyPartners(vertex: number): boolean {
    const { graph } = this;
    const degree = graph.degree(vertex, OUT);
    if (degree !== graph.degree(vertex, IN) || 2 * degree > MOST_ARCS) return false;
    return graph.neighbours(vertex, OUT).every((other) => graph.has(other, vertex));
  }

  private take(vertex: number, reason: 'self-loop' | 'better-partner'): void {
    this.remove(vertex);
    this.decided.taken.push(this.names[vertex]);
    this.observer?.({ type: 'switchbox', region: this.names[vertex], reason });
  }

  private remove(
    vertex: number,
    before = this.graph.neighbours(vertex, IN),
    after = this.graph.neighbours(vertex, OUT),
  ): void {
    this.graph.remove(vertex);
    this.revisit(before);
    this.revisit(after);
  }

  private revisit(vertices: readonly number[]): void {
    for (let i = 0; i < vertices.length; i++) {
      this.plain.add(vertices[i]);
      this.paired.add(vertices[i]);
    }
  }
}
