import { groupBy, minBy, range } from '../collections.ts';
import { type BasePin, type JunctionProblem, pinsByColumn, type TopPin } from './problem.ts';

export type Zone = 'left' | 'middle' | 'right';

/** A net that crosses the boundary, reduced to one representative pin on each side of it. */
export interface CrossingNet {
  net: number;
  basePin: BasePin;
  topPin: TopPin;
  zone: Zone;
  /** Its place in P_top. Its place in P_base is its index in the list of crossing nets. */
  topRank: number;
}

type Boundary = JunctionProblem['boundary'];
/** Which stretch of the outline a pin is on, and how far along it. */
type OutlinePosition = [stretch: number, along: number];

const centreOf = ({ first, last }: Boundary): number => (first + last) / 2;

function zoneOf({ side, at }: TopPin, boundary: Boundary): Zone {
  if (side === 'left' || side === 'right') return side;
  if (side === 'upper' && Math.round(at) >= boundary.first && Math.round(at) <= boundary.last) return 'middle';
  return at < centreOf(boundary) ? 'left' : 'right';
}

/** From the boundary's left end, down and around the base. */
function aroundBase({ side, at }: BasePin): OutlinePosition {
  if (side === 'left') return [0, at];
  return side === 'bottom' ? [1, at] : [2, -at];
}

/** From the boundary's left end, outward and around the crosspiece. */
function aroundTop({ topPin: { side, at }, zone }: CrossingNet): OutlinePosition {
  if (side === 'lower') return [zone === 'left' ? 0 : 4, -at];
  if (side === 'left') return [1, at];
  return side === 'upper' ? [2, at] : [3, -at];
}

const compare = (a: OutlinePosition, b: OutlinePosition): number => a[0] - b[0] || a[1] - b[1];

/** Yan's case 1: a net with pins to both sides passes over the boundary, so a vacant column there stands for it. */
function seatPassingNets(passing: CrossingNet[], problem: JunctionProblem): void {
  if (!passing.length) return;
  const { first, last } = problem.boundary;
  const taken = pinsByColumn(problem, 'upper');
  const vacant = range(last - first + 1)
    .map((slot) => first + slot)
    .filter((column) => !taken.has(column));
  const seated = passing.sort((a, b) => compare(aroundBase(a.basePin), aroundBase(b.basePin))).slice(0, vacant.length);
  seated.forEach((crossing, index) => {
    const at = vacant[Math.floor(((index + 0.5) * vacant.length) / seated.length)];
    crossing.topPin = { net: crossing.net, side: 'upper', at, floating: true };
    crossing.zone = 'middle';
  });
}

/** The nets with a pin on both sides of the boundary, in the order of P_base. */
export function crossingNets(problem: JunctionProblem): CrossingNet[] {
  const { boundary } = problem;
  const basePins = groupBy(problem.base, ({ net }) => net);
  const topPins = groupBy(
    problem.top.filter(({ net }) => basePins.has(net)),
    ({ net }) => net,
  );
  const remoteness = (pin: TopPin): number =>
    pin.side === 'left' || pin.side === 'right' ? Infinity : Math.abs(pin.at - centreOf(boundary));
  const nets: CrossingNet[] = [];
  const passing: CrossingNet[] = [];
  for (const [net, pins] of basePins) {
    const above = topPins.get(net);
    if (!above) continue;
    // Nearly every net has one pin on each side.
    const byZone = above.length > 1 ? groupBy(above, (pin) => zoneOf(pin, boundary)) : null;
    const topPin = byZone ? minBy(byZone.get('middle') ?? above, remoteness) : above[0];
    const basePin = pins.length > 1 ? minBy(pins, ({ side, at }) => (side === 'bottom' ? Infinity : at)) : pins[0];
    const crossing = { net, basePin, topPin, zone: zoneOf(topPin, boundary), topRank: 0 };
    nets.push(crossing);
    if (byZone?.size === 2 && !byZone.has('middle')) passing.push(crossing);
  }
  seatPassingNets(passing, problem);

  // A tie on one side follows the other side, so that it costs no crossing.
  const placed = nets.map((crossing) => ({ crossing, base: aroundBase(crossing.basePin), top: aroundTop(crossing) }));
  placed.sort((a, b) => compare(a.base, b.base) || compare(a.top, b.top) || a.crossing.net - b.crossing.net);
  for (const [rank, { crossing }] of placed.toSorted((a, b) => compare(a.top, b.top)).entries())
    crossing.topRank = rank;
  return placed.map(({ crossing }) => crossing);
}
