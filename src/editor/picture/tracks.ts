import { append, groupBy, sum } from '../../core/collections.ts';
import type { Layout, Wiring } from '../../core/layout.ts';
import type { Line } from '../../core/model/geometry.ts';
import { laneEnds, lanesOf } from '../../core/routing/lanes.ts';
import type { Port } from '../../core/routing/ports.ts';
import type { Run } from '../../core/routing/route.ts';

/** A run as it is drawn. Its track only keeps wires apart in the picture; it is no detailed routing. */
export interface Strand extends Run {
  net: number;
  ports: Port[];
  /** The strands that it ends on, at the lane's low and high end. */
  endsOn: [Strand | null, Strand | null];
  /** Its floating pins at those ends, as the junction and the place in that junction's order. */
  pins: [[number, number] | null, [number, number] | null];
  track: number;
}

export interface Tracks {
  lanes: Line[];
  strandsOfNet: Strand[][];
  /** How many tracks each lane needs. */
  trackCounts: number[];
}

function strandsOf(layout: Layout, lanes: Line[], { runs, ports }: Wiring['routes'][number], net: number): Strand[] {
  const byLane = new Map<number, Strand[]>();
  const strands: Strand[] = [];
  const add = (run: Run): Strand => {
    const strand: Strand = { ...run, net, ports: [], endsOn: [null, null], pins: [null, null], track: 0 };
    append(byLane, run.lane, strand);
    strands.push(strand);
    return strand;
  };
  // A net that only passes across a lane gets a strand of no length there.
  const at = (lane: number, along: number): Strand =>
    byLane.get(lane)?.find(({ from, to }) => from <= along && along <= to) ?? add({ lane, from: along, to: along });
  for (const strand of runs.map(add)) {
    const { at: position, from, to } = lanes[strand.lane];
    const [low, high] = laneEnds(layout, strand.lane);
    if (strand.from === from) strand.endsOn[0] = at(low, position);
    if (strand.to === to) strand.endsOn[1] = at(high, position);
  }
  for (const port of ports) at(port.lane, port.along).ports.push(port);
  return strands;
}

/** Stacks the strands of one lane in the order that their pins ask for, and lets those that do not meet share a track. */
function stack(strands: Strand[], leaning: (strand: Strand) => number): number {
  const stops = [...new Set(strands.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const stopAt = new Map(stops.map((along, index) => [along, index]));
  const heights = new Int32Array(stops.length);
  const leanings = new Map(strands.map((strand) => [strand, leaning(strand)]));
  for (const strand of strands.sort((a, b) => (leanings.get(a) ?? 0) - (leanings.get(b) ?? 0))) {
    const covered = heights.subarray(stopAt.get(strand.from), (stopAt.get(strand.to) ?? 0) + 1);
    strand.track = covered.reduce((most, height) => Math.max(most, height), 0);
    covered.fill(strand.track + 1);
  }
  return heights.reduce((most, height) => Math.max(most, height), 0);
}

export function assignTracks(layout: Layout, { routes, junctions }: Wiring): Tracks {
  const lanes = lanesOf(layout);
  const strandsOfNet = routes.map((route, net) => strandsOf(layout, lanes, route, net));
  junctions.forEach(({ base, end, order }, junction) => {
    order.forEach((net, place) => {
      const strand = strandsOfNet[net].find(({ lane, endsOn }) => lane === base && endsOn[end]);
      if (strand) strand.pins[end] = [junction, place];
    });
  });
  const leaning = ({ pins, ports }: Strand): number => {
    const shares = pins.flatMap((pin) => (pin ? (pin[1] + 0.5) / junctions[pin[0]].order.length : []));
    const pulls = shares.length ? shares : ports.map(({ half }) => half);
    return pulls.length ? sum(pulls, (pull) => pull) / pulls.length : 0.5;
  };
  const trackCounts = lanes.map(() => 0);
  for (const [lane, strands] of groupBy(strandsOfNet.flat(), ({ lane }) => lane))
    trackCounts[lane] = stack(strands, leaning);
  return { lanes, strandsOfNet, trackCounts };
}
