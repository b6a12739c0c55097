import { append } from '../../core/collections.ts';
import { type Box, clamp, overlaps, type Point, pointOn, segmentOf } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import { memoLast } from '../memo.ts';
import type { WiringResult } from '../store.ts';
import { stripOf } from './bands.ts';
import { PIN_REACH_PIXELS, type PinRow, pinRowOf } from './pin-rows.ts';
import { assignTracks, type Strand } from './tracks.ts';

/** With more runs than this in view, lanes show how many nets they carry in place of single wires. */
const MOST_RUNS = 300;
/** Wires lie this far apart where their lane is too narrow for more, as long as the bundle stays slim. */
const TIGHT_PIXELS = 3;
const BUNDLE_PIXELS = 18;
const LOOSE_PIXELS = 12;
/** The stretch in which a wire bends from its floating pin to its track. */
const RAMP_PIXELS = 16;

const tracksOf = memoLast(({ layout, wiring }: WiringResult) => assignTracks(layout, wiring));

export const pinRowsOf = memoLast(({ layout, wiring }: WiringResult, scale: number): ((junction: number) => PinRow) => {
  const rows: PinRow[] = [];
  return (junction) => (rows[junction] ??= pinRowOf(layout, wiring.junctions[junction], scale));
});

export interface Wire {
  net: number;
  /** Polylines along the lanes, and from there to the pins. */
  paths: Point[][];
  /** Where the wire meets its terminals. */
  ends: Point[];
}

export function wireOnCentreLines({ layout, wiring }: WiringResult, net: number): Wire {
  const lanes = lanesOf(layout);
  const { runs, ports } = wiring.routes[net];
  const paths = [
    ...runs.map(({ lane, from, to }) => [pointOn(lanes[lane], from), pointOn(lanes[lane], to)]),
    ...ports.map(({ pin, lane, along }) => [pin, pointOn(lanes[lane], along)]),
  ];
  return { net, paths, ends: ports.map(({ pin }) => pin) };
}

/** A net's route with each run on its track, passing through its floating pins. */
export function wireOf(wired: WiringResult, net: number, scale: number): Wire {
  if (wired.layout.channelGraph) return wireOnCentreLines(wired, net);
  const { lanes, strandsOfNet, trackCounts } = tracksOf(wired);
  const rowOf = pinRowsOf(wired, scale);

  /** The corners of a strand as `[along, across]`. It runs straight before the first and after the last. */
  const cornersOf = ({ lane, track, pins }: Strand): [number, number][] => {
    const [low, high] = stripOf(wired.layout, lane, scale);
    const count = trackCounts[lane];
    const spacing = clamp(
      (high - low) / (count + 1),
      Math.min(TIGHT_PIXELS, BUNDLE_PIXELS / count) / scale,
      LOOSE_PIXELS / scale,
    );
    const [first, last] = pins.map(
      (pin) => pin && { along: rowOf(pin[0]).along, across: rowOf(pin[0]).positions[pin[1]] },
    );
    const onTrack = (low + high) / 2 + (track - (count - 1) / 2) * spacing;
    const length = (last?.along ?? lanes[lane].to) - (first?.along ?? lanes[lane].from);
    const [reach, ramp] = [Math.min(PIN_REACH_PIXELS / scale, length / 4), Math.min(RAMP_PIXELS / scale, length / 4)];
    const corners: [number, number][] = [];
    if (first) corners.push([first.along + reach, first.across], [first.along + reach + ramp, onTrack]);
    if (last) corners.push([last.along - reach - ramp, onTrack], [last.along - reach, last.across]);
    return corners.length ? corners : [[0, onTrack]];
  };
  const strands = strandsOfNet[net];
  const corners = new Map(strands.map((strand) => [strand, cornersOf(strand)]));
  const acrossAt = (strand: Strand, along: number): number => {
    const list = corners.get(strand) ?? [];
    const next = list.findIndex(([at]) => at > along);
    if (next <= 0) return list[next < 0 ? list.length - 1 : 0][1];
    const [[fromAlong, from], [toAlong, to]] = [list[next - 1], list[next]];
    return from + ((to - from) * (along - fromAlong)) / (toAlong - fromAlong);
  };
  const pointAt = (strand: Strand, along: number): Point =>
    pointOn({ axis: lanes[strand.lane].axis, at: acrossAt(strand, along) }, along);

  const wire: Wire = { net, paths: [], ends: [] };
  const joints = new Map<Strand, number[]>();
  for (const strand of strands) {
    strand.endsOn.forEach((other, end) => {
      if (!other) return;
      const across = acrossAt(strand, end ? Infinity : -Infinity);
      append(joints, other, across);
      append(joints, strand, acrossAt(other, across));
    });
    for (const { pin, along } of strand.ports) {
      append(joints, strand, along);
      wire.paths.push([pin, pointAt(strand, along)]);
      wire.ends.push(pin);
    }
  }
  for (const [strand, alongs] of joints) {
    const [from, to] = [alongs.reduce((a, b) => Math.min(a, b)), alongs.reduce((a, b) => Math.max(a, b))];
    const bends = (corners.get(strand) ?? []).map(([along]) => along).filter((along) => along > from && along < to);
    wire.paths.push([from, ...bends, to].map((along) => pointAt(strand, along)));
  }
  return wire;
}

/** The wires that pass through `area`, or null if there are too many to tell apart. */
export function wiresIn(wired: WiringResult, area: Box, scale: number): Wire[] | null {
  const lanes = lanesOf(wired.layout);
  const nets: number[] = [];
  let runsInView = 0;
  for (const [net, { runs }] of wired.wiring.routes.entries()) {
    const count = runs.filter(({ lane, from, to }) => overlaps(segmentOf({ ...lanes[lane], from, to }), area)).length;
    runsInView += count;
    if (runsInView > MOST_RUNS) return null;
    if (count) nets.push(net);
  }
  return nets.map((net) => wireOf(wired, net, scale));
}
