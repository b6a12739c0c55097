import FlatQueue from 'flatqueue';
import { append, minBy, range } from '../collections.ts';
import { type Box, enclose } from '../model/geometry.ts';
import { NO_NODE, type RoutingGraph } from './routing-graph.ts';

/** Far below one database unit, so it only decides between paths of equal length. */
const BEND_COST = 1e-3;
const NO_EDGE = -1;
/** A net of up to this many terminals is grown from each of them, and the shortest tree is kept. */
const MAX_ROOTS = 4;

export interface SteinerTree {
  length: number;
  /** Each edge as `4 * node + side`. */
  edges: number[];
  /** For each terminal, the one of its nodes that the tree reaches. */
  reached: number[];
}

/** Grows short trees by the shortest-path heuristic: the nearest terminal joins the tree, again and again. */
export class SteinerSearch {
  private readonly graph: RoutingGraph;
  private readonly queue = new FlatQueue<number>();
  /** Labels count only for nodes whose `labelledIn` is the current `search`, which saves clearing them. */
  private search = 0;
  private labelledIn = new Int32Array(0);
  private distance = new Float64Array(0);
  /** The side towards which a node's path leads back to the tree. */
  private wayBack = new Int8Array(0);
  private goal: Box = [0, 0, 0, 0];

  constructor(graph: RoutingGraph) {
    this.graph = graph;
  }

  /** Connects one node of each terminal. A terminal's other nodes are not joined to it: no wire crosses a block. */
  connect(terminals: readonly number[][]): SteinerTree {
    const roots = terminals.length > 2 && terminals.length <= MAX_ROOTS ? terminals.length : 1;
    return minBy(
      range(roots).map((root) => this.grow(terminals, root)),
      ({ length }) => length,
    );
  }

  private grow(terminals: readonly number[][], root: number): SteinerTree {
    const { next, position } = this.graph;
    const waitingAt = new Map<number, number[]>();
    terminals.forEach((nodes, terminal) => {
      if (terminal !== root) for (const node of nodes) append(waitingAt, node, terminal);
    });
    const boxAround = (node: number): Box => [
      position[2 * node],
      position[2 * node + 1],
      position[2 * node],
      position[2 * node + 1],
    ];
    this.goal = enclose([...waitingAt.keys()].map(boxAround));
    const tree: SteinerTree = { length: 0, edges: [], reached: terminals.map(() => NO_NODE) };

    this.restart();
    for (const node of terminals[root]) this.label(node, 0, NO_EDGE);
    for (let left = terminals.length - 1; left > 0; ) {
      const found = this.nearest((node) => waitingAt.get(node)?.some((t) => tree.reached[t] === NO_NODE) ?? false);

      const path = [found];
      for (let node = found; this.wayBack[node] !== NO_EDGE; path.push(node)) {
        tree.edges.push(4 * node + this.wayBack[node]);
        tree.length += this.graph.lengthOf(4 * node + this.wayBack[node]);
        node = next[4 * node + this.wayBack[node]];
      }
      if (tree.reached[root] === NO_NODE) {
        tree.reached[root] = path[path.length - 1];
        this.restart();
      }
      for (const node of path) {
        this.label(node, 0, NO_EDGE);
        for (const terminal of waitingAt.get(node) ?? []) {
          if (tree.reached[terminal] !== NO_NODE) continue;
          tree.reached[terminal] = node;
          left--;
        }
      }
    }
    return tree;
  }

  private restart(): void {
    this.queue.clear();
    this.search++;
    if (this.distance.length >= this.graph.size) return;
    this.labelledIn = new Int32Array(2 * this.graph.size);
    this.distance = new Float64Array(2 * this.graph.size);
    this.wayBack = new Int8Array(2 * this.graph.size);
  }

  /** The distance so far, plus the least that is left to the box around the waiting terminals (A*). */
  private estimate(node: number): number {
    const x = this.graph.position[2 * node];
    const y = this.graph.position[2 * node + 1];
    const { goal } = this;
    return this.distance[node] + Math.max(0, goal[0] - x, x - goal[2]) + Math.max(0, goal[1] - y, y - goal[3]);
  }

  private label(node: number, distance: number, wayBack: number): void {
    this.labelledIn[node] = this.search;
    this.distance[node] = distance;
    this.wayBack[node] = wayBack;
    this.queue.push(node, this.estimate(node));
  }

  private nearest(isWanted: (node: number) => boolean): number {
    const { next, position } = this.graph;
    for (;;) {
      const priority = this.queue.peekValue();
      const node = this.queue.pop();
      if (node === undefined) throw new Error('The routing graph is not connected.');
      if (priority !== this.estimate(node)) continue;
      if (isWanted(node)) return node;
      for (let side = 0; side < 4; side++) {
        const other = next[4 * node + side];
        if (other === NO_NODE) continue;
        const length = Math.abs(position[2 * other + (side & 1)] - position[2 * node + (side & 1)]);
        const bends = this.wayBack[node] !== NO_EDGE && this.wayBack[node] !== (side ^ 2);
        const distance = this.distance[node] + length + (bends ? BEND_COST : 0);
        if (this.labelledIn[other] !== this.search || distance < this.distance[other])
          this.label(other, distance, side ^ 2);
      }
    }
  }
}
