import { ENDS, type End, otherEnd, RING } from '../dissection/ends.ts';
import type { Layout, Wiring } from '../layout.ts';
import type { Floorplan } from '../model/floorplan.ts';
import type { Arc } from '../precedence/digraph.ts';
import type { Route } from '../routing/route.ts';
import type { Observer } from '../steps.ts';
import { type Boundary, measureBoundary, openingOf, slotPosition } from './boundary.ts';
import { LookAhead } from './look-ahead.ts';
import type { BasePin, JunctionProblem, TopPin } from './problem.ts';
import { type JunctionSolution, solveJunction } from './solve-junction.ts';
import { surveyTraffic, type Traffic } from './traffic.ts';

/** A solved T-junction of the chip. Its nets are indices into the floorplan's, from low coordinate to high. */
export interface Junction extends Boundary, JunctionSolution {
  base: number;
  crosspiece: number;
  /** The end of the base that it is at. */
  end: End;
}

/** Less than any distance between two pins or walls. */
const HAIR = 0.2;

/** A place where a net enters or leaves a region. */
interface Exit {
  net: number;
  /** The pin's coordinate along the side or across the end that it is on. */
  at: number;
  /** The coordinate at which the route's centre line passes there. */
  on: number;
  floating: boolean;
}

/** Turns the surroundings of each junction into Yan's problem, with the pins assigned so far as fixed pins. */
class Surroundings {
  private readonly layout: Layout;
  private readonly traffic: Traffic[];
  private readonly lookAhead: LookAhead;
  private readonly trackPitch: number;
  private readonly netCount: number;
  /** The exits through each end of each region, at `2 * region + end`. */
  private readonly endExits: Exit[][];

  constructor(layout: Layout, routes: readonly Route[], trackPitch: number) {
    this.layout = layout;
    this.traffic = surveyTraffic(layout.regions, routes);
    this.lookAhead = new LookAhead(layout, routes);
    this.trackPitch = trackPitch;
    this.netCount = routes.length;
    this.endExits = this.traffic.flatMap(({ through }, region) => {
      const { at } = layout.regions[region];
      return through.map((nets) => nets.map((net) => ({ net, at, on: at, floating: true })));
    });
  }

  netsThrough(base: number, end: End): number {
    return this.endExits[2 * base + end].length;
  }

  fixPins({ base, end, order, slots, slotCount }: Junction): void {
    const region = this.layout.regions[base];
    this.lookAhead.fix(2 * base + end, order);
    this.endExits[2 * base + end] = order.map((net, i) => ({
      net,
      at: slotPosition(region, slotCount, slots[i]),
      on: region.at,
      floating: false,
    }));
  }

  problemAt(base: number, end: End, slotCount: number): JunctionProblem {
    const boundary = { first: 0, last: slotCount - 1 };
    if (!this.netsThrough(base, end)) return { boundary, top: [], base: [] };
    const crossing = new Set(this.traffic[base].through[end]);
    return { boundary, top: this.topPins(base, end, slotCount, crossing), base: this.basePins(base, end, crossing) };
  }

  /**
   * The exits through a region's end. While they float, only those of the `crossing` nets matter. These are set a hair
   * apart in the order that the way ahead asks for, `inward` into that region or out of it.
   */
  private exitsAt(region: number, end: End, inward: boolean, crossing: ReadonlySet<number>): Exit[] {
    const door = 2 * region + end;
    const exits = this.endExits[door];
    if (!exits[0]?.floating) return exits;
    const compare = (a: Exit, b: Exit): number => this.lookAhead.compare(door, inward, a.net, b.net);
    const sorted = exits.filter(({ net }) => crossing.has(net));
    if (sorted.length < 2) return sorted;
    sorted.sort(compare);
    let rank = 0;
    return sorted.map((exit, index) => {
      if (index && compare(sorted[index - 1], exit)) rank = index;
      return { net: exit.net, at: exit.at + (HAIR * rank) / sorted.length, on: exit.on, floating: true };
    });
  }

  /** Calls `visit` with each pin on a region's sides, and each exit there into a base other than `except`. */
  private forSideExits(
    region: number,
    except: number,
    crossing: ReadonlySet<number>,
    visit: (exit: Exit, half: number) => void,
  ): void {
    const { ports, bases } = this.traffic[region];
    for (const { net, port } of ports) visit({ net, at: port.along, on: port.along, floating: false }, port.half);
    for (const { region: base, end } of bases) {
      if (base !== except) for (const exit of this.exitsAt(base, end, true, crossing)) visit(exit, 1 - end);
    }
  }

  /** Whether a net's wire in a region connects two places along it. */
  private joins(region: number, net: number, a: number, b: number): boolean {
    const runs = this.traffic[region].runs.get(net);
    return a === b || (runs?.some(({ from, to }) => from <= Math.min(a, b) && Math.max(a, b) <= to) ?? false);
  }

  private basePins(base: number, end: End, crossing: ReadonlySet<number>): BasePin[] {
    const { from, to } = this.layout.regions[base];
    const [near, far] = end ? [to, from] : [from, to];
    const pins: BasePin[] = [];
    this.forSideExits(base, RING, crossing, ({ net, at, on, floating }, half) => {
      if (!this.joins(base, net, near, on)) return;
      pins.push({ net, floating, side: half ? 'right' : 'left', at: Math.abs(at - near) / this.trackPitch });
    });
    for (const { net, at, floating } of this.exitsAt(base, otherEnd(end), false, crossing)) {
      if (this.joins(base, net, near, far)) pins.push({ net, at, floating, side: 'bottom' });
    }
    return pins;
  }

  private topPins(base: number, end: End, slotCount: number, crossing: ReadonlySet<number>): TopPin[] {
    const { regions } = this.layout;
    const crosspiece = regions[base].ends[end];
    const [low, high] = openingOf(regions[base]);
    const columnAt = (along: number): number => {
      if (along < low) return (along - low) / this.trackPitch - 0.5;
      if (along > high) return (along - high) / this.trackPitch + slotCount - 0.5;
      return ((along - low) / (high - low)) * slotCount - 0.5;
    };
    // Another stretch of a crossing net in the same crosspiece is a wire of its own there, numbered past the nets.
    const wireOf = (net: number, on: number): number =>
      !crossing.has(net) || this.joins(crosspiece, net, regions[base].at, on) ? net : net + this.netCount;
    const pins: TopPin[] = [];
    this.forSideExits(crosspiece, base, crossing, ({ net, at, on, floating }, half) => {
      pins.push({ net: wireOf(net, on), floating, side: half === end ? 'upper' : 'lower', at: columnAt(at) });
    });
    for (const farEnd of ENDS) {
      const on = farEnd ? regions[crosspiece].to : regions[crosspiece].from;
      for (const { net, at, floating } of this.exitsAt(crosspiece, farEnd, false, crossing)) {
        pins.push({ net: wireOf(net, on), floating, side: farEnd ? 'right' : 'left', at: end ? at : -at });
      }
    }
    return pins;
  }
}

/** Assigns the pins of every T-junction, in the routing order of the bases, so that each sees those before it. */
export function assignJunctions(
  { trackPitch, settings }: Floorplan,
  layout: Layout,
  routes: readonly Route[],
  observer?: Observer,
): Junction[] {
  if (!layout.arcs.length) return [];
  const surroundings = new Surroundings(layout, routes, trackPitch);
  const switchboxes = new Set(layout.switchboxes);
  const netOf = (wire: number): number => wire % routes.length;
  const junctions: Junction[] = [];
  for (const base of layout.order) {
    for (const end of ENDS) {
      const crosspiece = layout.regions[base].ends[end];
      if (crosspiece === RING) continue;
      observer?.({ type: 'junction', base, crosspiece });
      const boundary = measureBoundary(layout.regions[base], surroundings.netsThrough(base, end), trackPitch);
      const problem = surroundings.problemAt(base, end, boundary.slotCount);
      const solution = solveJunction(problem, switchboxes.has(base) ? settings.quota : null, observer);
      const cycle = solution.cycle?.map(netOf) ?? null;
      const constraints = solution.constraints.map(([above, below]): Arc => [netOf(above), below]);
      const junction = { base, crosspiece, end, ...boundary, ...solution, constraints, cycle };
      surroundings.fixPins(junction);
      junctions.push(junction);
    }
  }
  return junctions;
}

/** The problem that one of the `junctions` was solved from. A number past the nets is a second wire of the net that it leaves over. */
export function junctionProblemAt(
  { trackPitch }: Floorplan,
  layout: Layout,
  { routes, junctions }: Wiring,
  index: number,
): JunctionProblem {
  const surroundings = new Surroundings(layout, routes, trackPitch);
  for (const earlier of junctions.slice(0, index)) surroundings.fixPins(earlier);
  const { base, end, slotCount } = junctions[index];
  return surroundings.problemAt(base, end, slotCount);
}
