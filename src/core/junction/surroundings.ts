import type { Region } from '../dissection/dissect.ts';
import { type End, RING } from '../dissection/ends.ts';
import type { Layout } from '../layout.ts';
import { NO_ROUTE, type Route } from '../routing/route.ts';
import { openingOf, slotPosition } from './boundary.ts';
import type { Junction } from './chip-junctions.ts';
import { LookAhead } from './look-ahead.ts';
import type { BasePin, JunctionProblem, TopPin } from './problem.ts';

/** Less than any distance between two pins or walls. */
const HAIR = 0.2;
const NO_DOOR = -1;
const NO_EXITS: readonly Exit[] = [];

/** A place where a net enters or leaves a region. */
interface Exit {
  net: number;
  /** The pin's coordinate along the side or across the end that it is on. */
  at: number;
  /** The coordinate at which the route's centre line passes there. */
  on: number;
  /** 0 on the low side of the region that it leads into, and 1 on its high side. */
  half: number;
  floating: boolean;
}

/** Whether a net's wire in a lane connects two places along it. Its runs are in the order of their lanes. */
function joins({ runs }: Route, lane: number, a: number, b: number): boolean {
  if (a === b) return true;
  let first = 0;
  for (let last = runs.length; first < last; ) {
    const middle = (first + last) >> 1;
    if (runs[middle].lane < lane) first = middle + 1;
    else last = middle;
  }
  for (let i = first; i < runs.length && runs[i].lane === lane; i++)
    if (runs[i].from <= Math.min(a, b) && Math.max(a, b) <= runs[i].to) return true;
  return false;
}

/**
 * Turns the surroundings of each junction into Yan's problem, with the pins assigned so far as fixed pins. A door is an
 * end of a region, as `2 * region + end`.
 */
export class Surroundings {
  private readonly regions: Region[];
  private readonly routes: readonly Route[];
  private readonly trackPitch: number;
  private readonly lookAhead: LookAhead;
  /** For each region, the pins on its sides, and the doors that open into it. */
  private readonly ports: Exit[][];
  private readonly sideDoors: number[][];
  /** The exits through each door whose pins are assigned. */
  private readonly fixed: (Exit[] | null)[];
  /** The door that is being looked at, and for each net the last such door that it passes. */
  private door = NO_DOOR;
  private readonly passes: Int32Array;

  /** With `needed`, only junctions that no nets pass but those with a one there can be asked for. */
  constructor(layout: Layout, routes: readonly Route[], trackPitch: number, needed?: Uint8Array) {
    const { regions } = layout;
    this.regions = regions;
    this.routes = routes;
    this.trackPitch = trackPitch;
    this.lookAhead = new LookAhead(
      layout,
      needed ? routes.map((route, net) => (needed[net] ? route : NO_ROUTE)) : routes,
    );
    this.ports = regions.map(() => []);
    this.sideDoors = regions.map(() => []);
    this.fixed = new Array(2 * regions.length).fill(null);
    this.passes = new Int32Array(routes.length).fill(NO_DOOR);
    for (let door = 0; door < 2 * regions.length; door++) {
      const crosspiece = regions[door >> 1].ends[door & 1];
      if (crosspiece !== RING) this.sideDoors[crosspiece].push(door);
    }
    for (let net = 0; net < routes.length; net++) this.addPorts(net);
  }

  netsThrough(base: number, end: End): number {
    return this.lookAhead.stopsAt[2 * base + end].length;
  }

  fixPins({ base, end, order, slots, slotCount }: Junction): void {
    const region = this.regions[base];
    const exits = new Array<Exit>(order.length);
    for (let i = 0; i < order.length; i++) {
      const at = slotPosition(region, slotCount, slots[i]);
      exits[i] = { net: order[i], at, on: region.at, half: 1 - end, floating: false };
    }
    this.lookAhead.fix(2 * base + end, order);
    this.fixed[2 * base + end] = exits;
  }

  problemAt(base: number, end: End, slotCount: number): JunctionProblem {
    const boundary = { first: 0, last: slotCount - 1 };
    this.door = 2 * base + end;
    const stops = this.lookAhead.stopsAt[this.door];
    if (!stops.length) return { boundary, top: [], base: [] };
    for (let i = 0; i < stops.length; i++) this.passes[this.lookAhead.net[stops[i]]] = this.door;
    return { boundary, top: this.topPins(base, end, slotCount), base: this.basePins(base, end) };
  }

  private addPorts(net: number): void {
    for (const { lane, along, half } of this.routes[net].ports)
      if (lane < this.ports.length) this.ports[lane].push({ net, at: along, on: along, half, floating: false });
  }

  private readonly compareInward = (a: number, b: number): number => this.lookAhead.compare(a, b, true);
  private readonly compareOutward = (a: number, b: number): number => this.lookAhead.compare(a, b, false);

  /**
   * The exits through a door. While they float, only those of the crossing nets matter. These are set a hair apart in
   * the order that the way ahead asks for, `inward` into the door's region or out of it.
   */
  private exitsAt(door: number, inward: boolean): readonly Exit[] {
    const fixed = this.fixed[door];
    if (fixed) return fixed;
    const { stopsAt, net } = this.lookAhead;
    const stops: number[] = [];
    for (let i = 0; i < stopsAt[door].length; i++)
      if (this.passes[net[stopsAt[door][i]]] === this.door) stops.push(stopsAt[door][i]);
    if (!stops.length) return NO_EXITS;
    const compare = inward ? this.compareInward : this.compareOutward;
    if (stops.length > 1) stops.sort(compare);
    const on = this.regions[door >> 1].at;
    const exits = new Array<Exit>(stops.length);
    for (let i = 0, rank = 0; i < stops.length; i++) {
      if (i && compare(stops[i - 1], stops[i])) rank = i;
      exits[i] = {
        net: net[stops[i]],
        at: on + (HAIR * rank) / stops.length,
        on,
        half: 1 - (door & 1),
        floating: true,
      };
    }
    return exits;
  }

  /** The pins on a region's sides, and the exits there through the doors of other junctions. */
  private sideExits(region: number): Exit[] {
    const exits = this.ports[region].slice();
    const doors = this.sideDoors[region];
    for (let i = 0; i < doors.length; i++) {
      const more = doors[i] === this.door ? NO_EXITS : this.exitsAt(doors[i], true);
      for (let j = 0; j < more.length; j++) exits.push(more[j]);
    }
    return exits;
  }

  private basePins(base: number, end: End): BasePin[] {
    const { from, to } = this.regions[base];
    const near = end ? to : from;
    const pins: BasePin[] = [];
    const sides = this.sideExits(base);
    for (let i = 0; i < sides.length; i++) {
      const { net, at, on, half, floating } = sides[i];
      if (this.crosses(net) && joins(this.routes[net], base, near, on))
        pins.push({ net, floating, side: half ? 'right' : 'left', at: Math.abs(at - near) / this.trackPitch });
    }
    const ahead = this.exitsAt(this.door ^ 1, false);
    for (let i = 0; i < ahead.length; i++) {
      const { net, at, floating } = ahead[i];
      if (this.crosses(net) && joins(this.routes[net], base, from, to))
        pins.push({ net, floating, side: 'bottom', at });
    }
    return pins;
  }

  private topPins(base: number, end: End, slotCount: number): TopPin[] {
    const crosspiece = this.regions[base].ends[end];
    const opening = openingOf(this.regions[base]);
    const pins: TopPin[] = [];
    const sides = this.sideExits(crosspiece);
    for (let i = 0; i < sides.length; i++) {
      const { net, at, on, half, floating } = sides[i];
      const column = this.columnAt(at, opening[0], opening[1], slotCount);
      pins.push({
        net: this.wireOf(net, crosspiece, on),
        floating,
        side: half === end ? 'upper' : 'lower',
        at: column,
      });
    }
    for (let farEnd = 0; farEnd < 2; farEnd++) {
      const on = farEnd ? this.regions[crosspiece].to : this.regions[crosspiece].from;
      const ahead = this.exitsAt(2 * crosspiece + farEnd, false);
      for (let i = 0; i < ahead.length; i++) {
        const { net, at, floating } = ahead[i];
        pins.push({
          net: this.wireOf(net, crosspiece, on),
          floating,
          side: farEnd ? 'right' : 'left',
          at: end ? at : -at,
        });
      }
    }
    return pins;
  }

  private crosses(net: number): boolean {
    return this.passes[net] === this.door;
  }

  private columnAt(along: number, low: number, high: number, slotCount: number): number {
    if (along < low) return (along - low) / this.trackPitch - 0.5;
    if (along > high) return (along - high) / this.trackPitch + slotCount - 0.5;
    return ((along - low) / (high - low)) * slotCount - 0.5;
  }

  /** Another stretch of a crossing net in the same crosspiece is a wire of its own there, numbered past the nets. */
  private wireOf(net: number, crosspiece: number, on: number): number {
    const isOwn = !this.crosses(net) || joins(this.routes[net], crosspiece, this.regions[this.door >> 1].at, on);
    return isOwn ? net : net + this.routes.length;
  }
}
