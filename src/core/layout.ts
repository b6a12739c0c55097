import type { Breaking } from './breaking/break-cycles.ts';
import type { Dissection } from './dissection/dissect.ts';
import type { Junction } from './junction/chip-junctions.ts';
import type { Floorplan } from './model/floorplan.ts';
import type { Overridden } from './overrides.ts';
import { type Arc, type Digraph, digraphOf } from './precedence/digraph.ts';
import type { Load } from './routing/loads.ts';
import type { Route } from './routing/route.ts';
import type { ChannelSegment } from './routing/segments.ts';
import type { Shaping } from './shaping/shape-channels.ts';
import { counted, listed } from './words.ts';

/** A patch is quick, but leaves to the final search what a fresh look would find at once. It is for floorplans of more blocks. */
export const PATCHED_FROM = 60;

/** All that the first stage reads of a floorplan. */
export type Placement = Pick<Floorplan, 'blocks' | 'pads' | 'nets' | 'trackPitch' | 'settings' | 'overrides'>;

/** The first stage of an analysis: walls, precedence and order. Its vertices are indices into `regions`. */
export interface Layout extends Dissection, Breaking {
  arcs: Arc[];
  /** The same walls as channels that bend, if the settings ask for that. */
  shaping: Shaping | null;
  /** Null if the document has no overrides. With any, `lowerBound` is still that of the graph alone. */
  overridden: Overridden | null;
  /** For each block, the index of its room. */
  roomOfBlock: number[];
  /** The groups of blocks that overlap. While there are any, each stands as its bounding box and all is provisional. */
  overlaps: number[][];
  /** The groups of rectilinear blocks that reach into each other's bounding boxes. With any, there are no regions. */
  interlocked: number[][];
  /** How far `bounds` lies outside the blocks, which is half the width of the ring. */
  margin: number;
}

/** The second stage: a route for each net, and the pins of each T-junction in the order of their assignment. */
export interface Wiring {
  routes: Route[];
  loads: Load[];
  /** The channel segments, if there are nets, and the most nets that pass one point of each. */
  segments: ChannelSegment[];
  densities: number[];
  /** Sechen's L and X: the length of all routes, and the tracks that are lacking over all segments. */
  length: number;
  overflow: number;
  junctions: Junction[];
  /** False for quick routes, which take no notice of each other. */
  refined: boolean;
}

/** Whether the final walls depend on the nets, in that each "+" which may go either way follows the wiring. */
export const wiringBreaksTies = ({ nets, settings }: Placement): boolean =>
  nets.length > 0 && settings.searchWalls && settings.construction === 'fewest-switchboxes';

export const graphOf = ({ regions, arcs }: Layout): Digraph => digraphOf(regions.length, arcs);

export const isProvedMinimum = ({ switchboxes, lowerBound }: Breaking): boolean => switchboxes.length === lowerBound;

export const BENT_NAMES: Record<Shaping['style'], string> = {
  'l-shaped': 'L-shaped channel',
  monotone: 'monotone channel',
};

/** "5 blocks · 3 channels · 1 switchbox", or with the channels that bend in place of the switchboxes. */
export function summarize({ roomOfBlock, regions, switchboxes, shaping }: Layout): string {
  const [all, special] = shaping ? [shaping.channels.length, countBent(shaping)] : [regions.length, switchboxes.length];
  const counts = [
    counted(roomOfBlock.length, 'block'),
    counted(all - special, 'channel'),
    counted(special, shaping ? BENT_NAMES[shaping.style] : 'switchbox'),
  ];
  return counts.join(' · ');
}

export function describeInterlock({ blocks }: Placement, { interlocked }: Layout): string {
  const names = listed(interlocked[0].map((block) => blocks[block].name));
  return `There are no channels: ${names}${interlocked.length > 1 ? ', among others,' : ''} interlock, and a straight channel needs bounding boxes that do not overlap. Wires run through the critical regions.`;
}

/** Says exactly what is known about the number of switchboxes. */
export function describeProof(layout: Layout): string {
  if (layout.overlaps.length) return 'That is provisional, since some blocks overlap.';
  if (!layout.switchboxes.length) return 'No cycles: every region is a channel.';
  if (isProvedMinimum(layout)) return 'Proved minimum for these walls.';
  if (layout.overridden?.switchboxes.length || layout.overridden?.channels.length)
    return `With no kind forced, these walls need at least ${layout.lowerBound}.`;
  return `Not proved minimum: these walls need at least ${layout.lowerBound}.`;
}

/** Says what the channels that bend were made from. */
export function describeShaping(layout: Layout, { added }: Shaping): string {
  if (!layout.switchboxes.length) return describeProof(layout);
  const expansion = added.length ? `, which had to be expanded by ${added.length}` : '';
  return `Made from a feedback set of ${counted(layout.switchboxes.length, 'region')}${expansion}.`;
}

/** "v1 → h2 → v2 → h1 → v1". */
export const spellCycle = ({ regions }: Dissection, cycle: readonly number[]): string =>
  [...cycle, cycle[0]].map((region) => regions[region].id).join(' → ');

export const describeImpossible = (layout: Dissection, cycle: readonly number[]): string =>
  `The forced channels leave the cycle ${spellCycle(layout, cycle)}, so the override on ${layout.regions[cycle[0]].id} is set aside.`;

/** The kind that an override gives a region, if any does. */
export function forcedKind({ overridden }: Layout, region: number): 'switchbox' | 'channel' | null {
  if (overridden?.switchboxes.includes(region)) return 'switchbox';
  return overridden?.channels.includes(region) ? 'channel' : null;
}

export const countBent = ({ channels }: Shaping): number => channels.filter(({ shape }) => shape !== 'straight').length;
