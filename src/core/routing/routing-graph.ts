import { firstWhere } from '../collections.ts';
import type { Dissection } from '../dissection/dissect.ts';
import { across, type Line, pointOn } from '../model/geometry.ts';
import { laneEnds, lanesOf } from './lanes.ts';

export const NO_NODE = -1;

/**
 * The lanes as a graph with a node wherever two meet. A node has at most one edge towards each `Side`. A net's
 * terminals are spliced into the edges while it is routed and taken out afterwards, so the graph stays small.
 */
export class RoutingGraph {
  readonly lanes: Line[];
  /** x and y of each node, at `2 * node + axis`. */
  readonly position: number[] = [];
  /** The neighbour towards each side, at `4 * node + side`, and the lane of that edge. */
  readonly next: number[] = [];
  readonly edgeLane: number[] = [];
  /** The lasting nodes of each lane, in rising order. */
  private readonly stops: number[][];
  private readonly lastingSize: number;

  constructor(dissection: Dissection) {
    this.lanes = lanesOf(dissection);
    const nodeAt = new Map<string, number>();
    const stops = this.lanes.map(() => new Set<number>());
    this.lanes.forEach((line, lane) => {
      laneEnds(dissection, lane).forEach((other, end) => {
        const { x, y } = pointOn(line, end ? line.to : line.from);
        const node = nodeAt.get(`${x} ${y}`) ?? this.addNode(x, y);
        nodeAt.set(`${x} ${y}`, node);
        stops[lane].add(node);
        stops[other].add(node);
      });
    });
    this.stops = stops.map((nodes, lane) => {
      const sorted = [...nodes].sort((a, b) => this.along(a, lane) - this.along(b, lane));
      for (let i = 1; i < sorted.length; i++) this.link(sorted[i - 1], sorted[i], lane);
      return sorted;
    });
    this.lastingSize = this.size;
  }

  get size(): number {
    return this.position.length / 2;
  }

  /** A node's coordinate along a lane. */
  along(node: number, lane: number): number {
    return this.position[2 * node + across(this.lanes[lane].axis)];
  }

  /** The node at a place on a lane, which is added until the next `reset` if there is none. */
  splice(lane: number, along: number): number {
    const forward = across(this.lanes[lane].axis) + 2;
    const stops = this.stops[lane];
    let before = stops[firstWhere(stops, (node) => this.along(node, lane) > along) - 1];
    while (this.along(before, lane) < along) {
      const after = this.next[4 * before + forward];
      if (this.along(after, lane) > along) {
        const { x, y } = pointOn(this.lanes[lane], along);
        const node = this.addNode(x, y);
        this.link(before, node, lane);
        this.link(node, after, lane);
        return node;
      }
      before = after;
    }
    return before;
  }

  /** Takes out every spliced node. */
  reset(): void {
    for (let node = this.size - 1; node >= this.lastingSize; node--) {
      const back = this.next[4 * node] === NO_NODE ? 1 : 0;
      this.link(this.next[4 * node + back], this.next[4 * node + back + 2], this.edgeLane[4 * node + back]);
    }
    this.position.length = 2 * this.lastingSize;
    this.next.length = 4 * this.lastingSize;
    this.edgeLane.length = 4 * this.lastingSize;
  }

  private addNode(x: number, y: number): number {
    this.position.push(x, y);
    this.next.push(NO_NODE, NO_NODE, NO_NODE, NO_NODE);
    this.edgeLane.push(0, 0, 0, 0);
    return this.size - 1;
  }

  private link(low: number, high: number, lane: number): void {
    const back = across(this.lanes[lane].axis);
    this.next[4 * low + back + 2] = high;
    this.next[4 * high + back] = low;
    this.edgeLane[4 * low + back + 2] = lane;
    this.edgeLane[4 * high + back] = lane;
  }
}
