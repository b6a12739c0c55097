import type { Dissection } from '../dissection/dissect.ts';
import { ENDS, type End } from '../dissection/ends.ts';
import type { Line } from '../model/geometry.ts';
import { laneEnds, lanesOf } from '../routing/lanes.ts';
import type { Route } from '../routing/route.ts';

/** A place where a net comes into a lane: a port, or one side of a door. A door is a lane's end, as `2 * lane + end`. */
interface Stop {
  lane: number;
  along: number;
  /** How far round the lane's outline it is, anticlockwise, as a share of the whole. */
  round: number;
  door: number;
  /** The door's other side. */
  twin: Stop | null;
  /** Where a net that comes in here leaves the lane. One that branches is followed to its nearest exit. */
  exit: Stop | null;
}

const NO_DOOR = -1;

function roundOf({ axis, from, to }: Line, along: number, place: 'low side' | 'high side' | End): number {
  const share = (0.25 * (along - from)) / (to - from);
  const round = place === 'low side' ? share : place === 'high side' ? 0.75 - share : place ? 0.375 : 0.875;
  return axis ? round : 1 - round;
}

/**
 * Tells which way round two nets have to pass a door so as not to cross beyond it. It follows both until they part or
 * come to a junction whose pins are assigned, so the junctions along a shared path agree, however far apart they are.
 */
export class LookAhead {
  private readonly lanes: Line[];
  /** For each door and each net through it, the stop in the door's own lane. */
  private readonly doors: Map<number, Stop>[];
  private readonly places: (Map<number, number> | undefined)[] = [];

  constructor(dissection: Dissection, routes: readonly Route[]) {
    this.lanes = lanesOf(dissection);
    this.doors = this.lanes.flatMap(() => [new Map(), new Map()]);
    const ends = this.lanes.map((_, lane) => laneEnds(dissection, lane));
    // Both lanes end at a corner of the ring, and the vertical one has the door.
    const hasDoors = (lane: number): boolean => lane < dissection.regions.length || !this.lanes[lane].axis;
    routes.forEach(({ runs, ports }, net) => {
      const stops = ports.map(({ lane, along, half }) =>
        this.stopAt(lane, along, half ? 'high side' : 'low side', NO_DOOR),
      );
      for (const run of runs) {
        const { at, from, to } = this.lanes[run.lane];
        for (const end of hasDoors(run.lane) ? ENDS : []) {
          if (end ? run.to !== to : run.from !== from) continue;
          const door = 2 * run.lane + end;
          const inner = this.stopAt(run.lane, end ? to : from, end, door);
          const outer = this.stopAt(ends[run.lane][end], at, end ? 'low side' : 'high side', door);
          inner.twin = outer;
          outer.twin = inner;
          this.doors[door].set(net, inner);
          stops.push(inner, outer);
        }
      }
      linkStops(stops, runs);
    });
  }

  /** Notes the order of a junction's nets, from low coordinate to high. */
  fix(door: number, order: readonly number[]): void {
    this.places[door] = new Map(order.map((net, place) => [net, place]));
  }

  /** Negative if net `a` belongs at the lower coordinate of the door, going `inward` into its own lane or out of it. */
  compare(door: number, inward: boolean, a: number, b: number): number {
    const own = this.doors[door].get(a);
    const otherOwn = this.doors[door].get(b);
    const start = inward ? own : own?.twin;
    const otherStart = inward ? otherOwn : otherOwn?.twin;
    if (!start || !otherStart) return 0;
    const sign = this.lowIsRight(start);
    for (let first = start, second = otherStart; ; ) {
      const { exit: one }: Stop = first;
      const { exit: other }: Stop = second;
      if (!one || !other) return 0;
      // Of two nets that come in together, the one that leaves sooner, anticlockwise, is on the right.
      if (one.door !== other.door || !one.twin || !other.twin)
        return sign * Math.sign(((one.round - first.round + 1) % 1) - ((other.round - first.round + 1) % 1));
      first = one.twin;
      second = other.twin;
      const places = this.places[one.door];
      if (places) return sign * this.lowIsRight(first) * Math.sign((places.get(a) ?? 0) - (places.get(b) ?? 0));
    }
  }

  /** 1 if the door's low coordinate is on the right hand of a net that comes in at this stop, and else -1. */
  private lowIsRight({ door, lane }: Stop): number {
    const rises = (lane === door >> 1) === !(door & 1);
    return rises === (this.lanes[door >> 1].axis === 1) ? 1 : -1;
  }

  private stopAt(lane: number, along: number, place: Parameters<typeof roundOf>[2], door: number): Stop {
    return { lane, along, round: roundOf(this.lanes[lane], along, place), door, twin: null, exit: null };
  }
}

/** `runs` are in the order of their lanes and then their places, as the stops are put here. */
function linkStops(stops: Stop[], runs: Route['runs']): void {
  stops.sort((a, b) => a.lane - b.lane || a.along - b.along);
  for (let i = 1, run = 0; i < stops.length; i++) {
    const low = stops[i - 1];
    const high = stops[i];
    if (low.lane !== high.lane) continue;
    while (run < runs.length && (runs[run].lane - low.lane || runs[run].to - high.along) < 0) run++;
    if (low.along < high.along && !(runs[run]?.lane === low.lane && runs[run].from <= low.along)) continue;
    high.exit = low;
    if (!low.exit || high.along - low.along < low.along - low.exit.along) low.exit = high;
  }
}
