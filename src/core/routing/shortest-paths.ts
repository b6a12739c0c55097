import FlatQueue from 'flatqueue';
import { Distances } from './distances.ts';
import { NO_NODE, type RoutingGraph } from './routing-graph.ts';

/** Nodes that a path may start from and must not touch again, and a length that counts on top of the path's own. */
export interface Origin {
  nodes: readonly number[];
  length: number;
}

export interface Path<From extends Origin> {
  origin: From;
  /** The node where it ends, which with no edges is one of the origin's. */
  end: number;
  edges: number[];
  /** With that of the origin. */
  length: number;
}

/** One of Lawler's subproblems: the paths that follow the first `kept` edges of another, and then take `turn`. */
interface Family<From> {
  origin: From;
  parent: readonly number[];
  kept: number;
  turn: number;
  /** The length up to the end of `turn`. */
  length: number;
  /** The edges of its shortest path, once that has been searched for. */
  best?: number[];
}

/**
 * Lawler's method for the shortest loopless paths, one after another. A subproblem waits under the bound that the
 * plain distances give, and is searched only if its turn comes and the plain way runs into its own beginning.
 */
export class ShortestPaths {
  readonly distances: Distances;
  private readonly graph: RoutingGraph;
  private readonly queue = new FlatQueue<number>();
  private stamp = 0;
  private barredIn = new Int32Array(0);
  private seenIn = new Int32Array(0);
  private travelled = new Float64Array(0);
  private cameBy = new Int32Array(0);

  constructor(graph: RoutingGraph) {
    this.graph = graph;
    this.distances = new Distances(graph);
  }

  /** The paths from any of the origins to the first target that they meet, by rising length. */
  *between<From extends Origin>(origins: readonly From[], targets: readonly number[]): Generator<Path<From>> {
    const { graph, distances } = this;
    this.makeRoom();
    distances.aimAt(targets);
    const families = new FlatQueue<Family<From>>();
    const branch = (origin: From, parent: readonly number[], kept: number, node: number, length: number): void => {
      for (let turn = 4 * node; turn < 4 * node + 4; turn++) {
        const other = graph.next[turn];
        if (other === NO_NODE || turn === parent[kept] || this.barredIn[other] === this.stamp) continue;
        const further = length + graph.lengthOf(turn);
        families.push({ origin, parent, kept, turn, length: further }, further + distances.from(other));
      }
    };
    for (const origin of origins) {
      const met = origin.nodes.find((node) => targets.includes(node));
      if (met !== undefined)
        families.push({ origin, parent: [], kept: 0, turn: 4 * met, length: 0, best: [] }, origin.length);
      this.bar(origin.nodes, []);
      if (met === undefined) for (const node of new Set(origin.nodes)) branch(origin, [], 0, node, origin.length);
    }

    while (families.length) {
      const bound = families.peekValue() as number;
      const family = families.pop() as Family<From>;
      const { origin, kept, turn } = family;
      const start = family.parent.slice(0, kept);
      this.bar(origin.nodes, start);
      let edges = family.best;
      if (!edges) {
        const plain = this.plainWay(graph.next[turn]);
        const rest = plain ?? this.searchWay(graph.next[turn]);
        if (!rest) continue;
        edges = [...start, turn, ...rest];
        if (!plain) {
          family.best = edges;
          families.push(
            family,
            rest.reduce((total, edge) => total + graph.lengthOf(edge), family.length),
          );
          continue;
        }
      }
      for (let i = kept + 1, { length } = family; i < edges.length; length += graph.lengthOf(edges[i++])) {
        this.barredIn[edges[i] >> 2] = this.stamp;
        branch(origin, edges, i, edges[i] >> 2, length);
      }
      yield { origin, edges, length: bound, end: edges.length ? graph.next[edges[edges.length - 1]] : turn >> 2 };
    }
  }

  private makeRoom(): void {
    const size = 2 * this.graph.size;
    if (this.barredIn.length >= this.graph.size) return;
    [this.barredIn, this.seenIn, this.cameBy] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    this.travelled = new Float64Array(size);
  }

  private bar(nodes: readonly number[], edges: readonly number[]): void {
    this.stamp++;
    for (const node of nodes) this.barredIn[node] = this.stamp;
    for (const edge of edges) this.barredIn[this.graph.next[edge]] = this.stamp;
    this.distances.work += (nodes.length + edges.length) >> 3;
  }

  private plainWay(start: number): number[] | null {
    const edges: number[] = [];
    for (let node = start; this.distances.from(node) > 0; ) {
      const edge = this.distances.edgeFrom(node);
      edges.push(edge);
      node = this.graph.next[edge];
      if (this.barredIn[node] === this.stamp) return null;
    }
    return edges;
  }

  /** A* round the barred nodes, with the plain distances as its estimate. */
  private searchWay(start: number): number[] | null {
    const { graph, distances, queue, seenIn, travelled, cameBy, stamp } = this;
    queue.clear();
    queue.push(start, 0);
    seenIn[start] = stamp;
    travelled[start] = 0;
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      distances.work++;
      if (distances.from(node) === 0) {
        const edges: number[] = [];
        for (let back = node; back !== start; back = cameBy[back] >> 2) edges.push(cameBy[back]);
        return edges.reverse();
      }
      for (let edge = 4 * node; edge < 4 * node + 4; edge++) {
        const other = graph.next[edge];
        if (other === NO_NODE || this.barredIn[other] === stamp) continue;
        const further = travelled[node] + graph.lengthOf(edge);
        if (seenIn[other] === stamp && travelled[other] <= further) continue;
        seenIn[other] = stamp;
        travelled[other] = further;
        cameBy[other] = edge;
        queue.push(other, further + distances.from(other));
      }
    }
    return null;
  }
}
