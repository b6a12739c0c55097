import { firstWhere } from '../core/collections.ts';
import type { Region, Room } from '../core/dissection/dissect.ts';
import type { End } from '../core/dissection/ends.ts';
import { wallId } from '../core/dissection/reading-order.ts';
import type { Junction } from '../core/junction/chip-junctions.ts';
import type { Layout, Wiring } from '../core/layout.ts';
import type { Axis, Line } from '../core/model/geometry.ts';
import type { Arc } from '../core/precedence/digraph.ts';
import type { Load } from '../core/routing/loads.ts';
import type { Port } from '../core/routing/ports.ts';
import type { Route, Run } from '../core/routing/route.ts';
import type { ChannelSegment } from '../core/routing/segments.ts';

// The browser copies many small objects between threads slowly, so the long lists of a result travel as numbers.

export interface Packed<Rest> {
  numbers: Float64Array;
  rest: Rest;
}

const NONE = -1;

class Writer {
  private buffer = new Float64Array(1024);
  private length = 0;

  put(value: number): this {
    if (this.length === this.buffer.length) this.grow();
    this.buffer[this.length++] = value;
    return this;
  }

  list<T>(items: readonly T[], write: (out: Writer, item: T) => unknown): this {
    this.put(items.length);
    for (let i = 0; i < items.length; i++) write(this, items[i]);
    return this;
  }

  start(): this {
    this.length = 0;
    return this;
  }

  finish(): Float64Array {
    return this.buffer.slice(0, this.length);
  }

  private grow(): void {
    const full = this.buffer;
    this.buffer = new Float64Array(4 * full.length);
    this.buffer.set(full);
  }
}

/** One for all messages, so that its buffer has to grow only once. */
const writer = new Writer();

class Reader {
  private readonly numbers: Float64Array;
  private place = 0;

  constructor(numbers: Float64Array) {
    this.numbers = numbers;
  }

  real(): number {
    return this.numbers[this.place++];
  }

  /** An index or a small count, which the engine then keeps as an integer. */
  whole(): number {
    return this.numbers[this.place++] | 0;
  }

  list<T>(read: (from: Reader) => T): T[] {
    const items = new Array<T>(this.whole());
    for (let i = 0; i < items.length; i++) items[i] = read(this);
    return items;
  }
}

const writeIndex = (out: Writer, index: number): Writer => out.put(index);
const readIndex = (from: Reader): number => from.whole();

const writeArc = (out: Writer, arc: Arc): Writer => out.put(arc[0]).put(arc[1]);
const readArc = (from: Reader): Arc => [from.whole(), from.whole()];

const writeLine = (out: Writer, line: Line): Writer => out.put(line.axis).put(line.at).put(line.from).put(line.to);
const readLine = (from: Reader): Line => ({
  axis: from.whole() as Axis,
  at: from.real(),
  from: from.real(),
  to: from.real(),
});

const writeRegion = (out: Writer, region: Region): Writer =>
  writeArc(writeLine(out, region).put(region.gap[0]).put(region.gap[1]), region.ends);
const readRegion = (from: Reader): Region => ({
  id: '',
  axis: from.whole() as Axis,
  at: from.real(),
  from: from.real(),
  to: from.real(),
  gap: [from.real(), from.real()],
  ends: readArc(from),
});

function writeRoom(out: Writer, { box, occupant, sides }: Room): void {
  for (let side = 0; side < 4; side++) out.put(box[side]);
  for (let side = 0; side < 4; side++) out.put(sides[side]);
  out.put(occupant ?? NONE);
}
function readRoom(from: Reader): Room {
  const box: Room['box'] = [from.real(), from.real(), from.real(), from.real()];
  const sides = [from.whole(), from.whole(), from.whole(), from.whole()];
  const occupant = from.whole();
  return { box, occupant: occupant === NONE ? null : occupant, sides };
}

type PackedLayout = Packed<Omit<Layout, 'rooms' | 'regions' | 'arcs' | 'planted'>>;

export function packLayout({ rooms, regions, arcs, planted, ...rest }: Layout): PackedLayout {
  const out = writer.start().list(rooms, writeRoom).list(regions, writeRegion);
  return { numbers: out.list(arcs, writeArc).list(planted, writeLine).finish(), rest };
}

export function unpackLayout({ numbers, rest }: PackedLayout): Layout {
  const from = new Reader(numbers);
  const [rooms, regions] = [from.list(readRoom), from.list(readRegion)];
  const verticals = firstWhere(regions, ({ axis }) => axis === 1);
  for (let index = 0; index < regions.length; index++) regions[index].id = wallId(index, verticals);
  return { rooms, regions, arcs: from.list(readArc), planted: from.list(readLine), ...rest };
}

const writeRun = (out: Writer, run: Run): Writer => out.put(run.lane).put(run.from).put(run.to);
const readRun = (from: Reader): Run => ({ lane: from.whole(), from: from.real(), to: from.real() });

const writePort = (out: Writer, { pin, lane, along, half }: Port): Writer =>
  out.put(pin.x).put(pin.y).put(lane).put(along).put(half);
const readPort = (from: Reader): Port => ({
  pin: { x: from.real(), y: from.real() },
  lane: from.whole(),
  along: from.real(),
  half: from.whole() as 0 | 1,
});

const writeRoute = (out: Writer, { runs, ports }: Route): Writer => out.list(runs, writeRun).list(ports, writePort);
const readRoute = (from: Reader): Route => ({ runs: from.list(readRun), ports: from.list(readPort) });

const writeLoad = (out: Writer, load: Load): Writer => writeRun(out, load).put(load.nets);
const readLoad = (from: Reader): Load => ({
  lane: from.whole(),
  from: from.real(),
  to: from.real(),
  nets: from.whole(),
});

const writeSegment = (out: Writer, segment: ChannelSegment): Writer =>
  writeRun(out, segment).put(segment.strip[0]).put(segment.strip[1]).put(segment.capacity);
const readSegment = (from: Reader): ChannelSegment => ({
  lane: from.whole(),
  from: from.real(),
  to: from.real(),
  strip: [from.real(), from.real()],
  capacity: from.real(),
});

function writeJunction(out: Writer, junction: Junction): void {
  out.put(junction.base).put(junction.crosspiece).put(junction.end).put(junction.tracks).put(junction.slotCount);
  out.list(junction.order, writeIndex).list(junction.slots, writeIndex).list(junction.constraints, writeArc);
  out.put(junction.forcedCrossings).put(junction.baseCrossings).put(Number(junction.proved));
  if (junction.cycle) out.put(1).list(junction.cycle, writeIndex);
  else out.put(0);
}
const readJunction = (from: Reader): Junction => ({
  base: from.whole(),
  crosspiece: from.whole(),
  end: from.whole() as End,
  tracks: from.real(),
  slotCount: from.whole(),
  order: from.list(readIndex),
  slots: from.list(readIndex),
  constraints: from.list(readArc),
  forcedCrossings: from.real(),
  baseCrossings: from.real(),
  proved: from.whole() === 1,
  cycle: from.whole() ? from.list(readIndex) : null,
});

type PackedWiring = Packed<Omit<Wiring, 'routes' | 'loads' | 'segments' | 'junctions'>>;

export function packWiring({ routes, loads, segments, junctions, ...rest }: Wiring): PackedWiring {
  const out = writer.start().list(routes, writeRoute).list(loads, writeLoad);
  return { numbers: out.list(segments, writeSegment).list(junctions, writeJunction).finish(), rest };
}

export function unpackWiring({ numbers, rest }: PackedWiring): Wiring {
  const from = new Reader(numbers);
  return {
    routes: from.list(readRoute),
    loads: from.list(readLoad),
    segments: from.list(readSegment),
    junctions: from.list(readJunction),
    ...rest,
  };
}
