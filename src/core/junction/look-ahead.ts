import { sum } from '../collections.ts';
import type { Dissection } from '../dissection/dissect.ts';
import type { Line } from '../model/geometry.ts';
import { laneEnds, lanesOf } from '../routing/lanes.ts';
import type { Route, Run } from '../routing/route.ts';

const NONE = -1;

/** The parts of a lane's outline, of which the first two are its ends. */
const [LOW_END, HIGH_END, LOW_SIDE, HIGH_SIDE] = [0, 1, 2, 3];

/** How far round the lane's outline a place is, anticlockwise, as a share of the whole. */
function roundOf({ axis, from, to }: Line, along: number, part: number): number {
  const share = (0.25 * (along - from)) / (to - from);
  const round = part === LOW_SIDE ? share : part === HIGH_SIDE ? 0.75 - share : part === HIGH_END ? 0.375 : 0.875;
  return axis ? round : 1 - round;
}

/**
 * Tells which way round two nets have to pass a door so as not to cross beyond it. It follows both until they part or
 * come to a junction whose pins are assigned, so the junctions along a shared path agree, however far apart they are.
 *
 * A door is a lane's end, as `2 * lane + end`. A stop is a place where a net comes into a lane: a port, or one side of
 * a door. Stops are numbers, and the arrays hold what is known of each.
 */
export class LookAhead {
  /** For each door, the stops in its own lane, by rising net. */
  readonly stopsAt: number[][] = [];
  readonly net: Int32Array;
  private readonly lanes: Line[];
  private readonly lane: Int32Array;
  private readonly along: Float64Array;
  private readonly round: Float64Array;
  private readonly door: Int32Array;
  /** The door's other side. */
  private readonly twin: Int32Array;
  /** Where a net that comes in here leaves the lane. One that branches is followed to its nearest exit. */
  private readonly exit: Int32Array;
  /** The net's place in the order at the door, once that is fixed. */
  private readonly place: Int32Array;
  private readonly placeOfNet: Int32Array;
  private count = 0;

  constructor(dissection: Dissection, routes: readonly Route[]) {
    const most = sum(routes, ({ runs, ports }) => 4 * runs.length + ports.length);
    this.lanes = lanesOf(dissection);
    this.net = new Int32Array(most);
    this.lane = new Int32Array(most);
    this.along = new Float64Array(most);
    this.round = new Float64Array(most);
    this.door = new Int32Array(most);
    this.twin = new Int32Array(most).fill(NONE);
    this.exit = new Int32Array(most).fill(NONE);
    this.place = new Int32Array(most).fill(NONE);
    this.placeOfNet = new Int32Array(routes.length);
    const beyond = new Int32Array(2 * this.lanes.length).fill(NONE);
    for (let lane = 0; lane < this.lanes.length; lane++) {
      this.stopsAt.push([], []);
      // Both lanes end at a corner of the ring, and the vertical one has the door.
      if (lane < dissection.regions.length || !this.lanes[lane].axis) beyond.set(laneEnds(dissection, lane), 2 * lane);
    }
    for (let net = 0; net < routes.length; net++) this.addRoute(net, routes[net], beyond);
  }

  /** Notes the order of a junction's nets, from low coordinate to high. */
  fix(door: number, order: readonly number[]): void {
    const stops = this.stopsAt[door];
    for (let i = 0; i < stops.length; i++) this.placeOfNet[this.net[stops[i]]] = 0;
    for (let place = 0; place < order.length; place++) this.placeOfNet[order[place]] = place;
    for (let i = 0; i < stops.length; i++)
      this.place[stops[i]] = this.place[this.twin[stops[i]]] = this.placeOfNet[this.net[stops[i]]];
  }

  /** Of two stops at a door: negative if `a` belongs at the lower coordinate, going `inward` into its own lane or out of it. */
  compare(a: number, b: number, inward: boolean): number {
    const { twin, exit, door, round, place } = this;
    let first = inward ? a : twin[a];
    let second = inward ? b : twin[b];
    const sign = this.lowIsRight(first);
    for (;;) {
      const one = exit[first];
      const other = exit[second];
      if (one === NONE || other === NONE) return 0;
      // Of two nets that come in together, the one that leaves sooner, anticlockwise, is on the right.
      if (door[one] !== door[other] || door[one] === NONE)
        return sign * Math.sign(((round[one] - round[first] + 1) % 1) - ((round[other] - round[first] + 1) % 1));
      first = twin[one];
      second = twin[other];
      if (place[one] !== NONE) return sign * this.lowIsRight(first) * Math.sign(place[one] - place[other]);
    }
  }

  /** 1 if the door's low coordinate is on the right hand of a net that comes in at this stop, and else -1. */
  private lowIsRight(stop: number): number {
    const door = this.door[stop];
    const rises = (this.lane[stop] === door >> 1) === !(door & 1);
    return rises === (this.lanes[door >> 1].axis === 1) ? 1 : -1;
  }

  /** `beyond` has the lane that each door leads to. */
  private addRoute(net: number, { runs, ports }: Route, beyond: Int32Array): void {
    const first = this.count;
    for (let i = 0; i < ports.length; i++)
      this.addStop(ports[i].lane, ports[i].along, ports[i].half ? HIGH_SIDE : LOW_SIDE, NONE);
    for (let i = 0; i < runs.length; i++) {
      const { lane, from, to } = runs[i];
      if (beyond[2 * lane] === NONE) continue;
      if (from === this.lanes[lane].from) this.addDoor(2 * lane + LOW_END, from, beyond);
      if (to === this.lanes[lane].to) this.addDoor(2 * lane + HIGH_END, to, beyond);
    }
    this.net.fill(net, first, this.count);
    this.link(this.sortedFrom(first), runs);
  }

  private addDoor(door: number, along: number, beyond: Int32Array): void {
    const inner = this.addStop(door >> 1, along, door & 1, door);
    const outer = this.addStop(beyond[door], this.lanes[door >> 1].at, door & 1 ? LOW_SIDE : HIGH_SIDE, door);
    this.twin[inner] = outer;
    this.twin[outer] = inner;
    this.stopsAt[door].push(inner);
  }

  private addStop(lane: number, along: number, part: number, door: number): number {
    const stop = this.count++;
    this.lane[stop] = lane;
    this.along[stop] = along;
    this.round[stop] = roundOf(this.lanes[lane], along, part);
    this.door[stop] = door;
    return stop;
  }

  private readonly byPlace = (a: number, b: number): number =>
    this.lane[a] - this.lane[b] || Math.sign(this.along[a] - this.along[b]);

  private sortedFrom(first: number): number[] {
    const stops = new Array<number>(this.count - first);
    for (let i = 0; i < stops.length; i++) stops[i] = first + i;
    return stops.sort(this.byPlace);
  }

  /** Both lists are in the order of their lanes and then their places. */
  private link(stops: readonly number[], runs: readonly Run[]): void {
    const { lane, along, exit } = this;
    for (let i = 1, run = 0; i < stops.length; i++) {
      const low = stops[i - 1];
      const high = stops[i];
      if (lane[low] !== lane[high]) continue;
      while (run < runs.length && (runs[run].lane - lane[low] || runs[run].to - along[high]) < 0) run++;
      const isOnRun = run < runs.length && runs[run].lane === lane[low] && runs[run].from <= along[low];
      if (along[low] < along[high] && !isOnRun) continue;
      exit[high] = low;
      if (exit[low] === NONE || along[high] - along[low] < along[low] - along[exit[low]]) exit[low] = high;
    }
  }
}
