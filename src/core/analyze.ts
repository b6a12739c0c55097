import { breakWithForcing } from './breaking/forcing.ts';
import { range, sum } from './collections.ts';
import { type WiringGuide, wiringGuide } from './dissection/cai/wiring-guide.ts';
import { type Dissection, type DissectOptions, dissect, roomsOfBlocks } from './dissection/dissect.ts';
import type { WallSearch } from './dissection/search/search-walls.ts';
import { assignJunctions } from './junction/chip-junctions.ts';
import { type Layout, PATCHED_FROM, type Placement, type Wiring, wiringBreaksTies } from './layout.ts';
import type { Floorplan } from './model/floorplan.ts';
import { type Box, boxOf, contains, enclose, inflate } from './model/geometry.ts';
import { occupantsOf, overlapGroups, overlapGroupsAmong, solidOverlaps } from './model/overlaps.ts';
import { flipsOf, forcingOf, overriddenRegions } from './overrides.ts';
import { digraphOf } from './precedence/digraph.ts';
import { precedenceArcs } from './precedence/precedence.ts';
import { laneLoads } from './routing/loads.ts';
import type { Housing } from './routing/ports.ts';
import { lengthOf } from './routing/route.ts';
import { routeChip } from './routing/route-nets.ts';
import { densitiesOf, overflowOf } from './routing/segments.ts';
import { shapeChannels } from './shaping/shape-channels.ts';
import { channelGraph } from './space/channel-graph.ts';
import type { Observer } from './steps.ts';

/** The ring's centre line runs this many tracks outside the blocks. */
const MARGIN_TRACKS = 2;
/** What a draft may spend on `exact`, and the most blocks for which it repairs the walls of a search. */
const DRAFT = { steps: 300_000, blocks: 3000 };

export interface Analysis extends Layout, Wiring {}

export interface LayoutOptions {
  observer?: Observer;
  /**
   * Asks for a quick result in place of the final one. It starts from the lines that were planted before an edit, so
   * the walls away from the edit stay as they were.
   */
  draftFrom?: Pick<Dissection, 'planted' | 'turned'>;
  /** For a draft of a large floorplan: earlier walls, which are then changed only round the edit. */
  patchFrom?: Housing;
}

function searchFor({ blocks, settings }: Placement, { draftFrom }: LayoutOptions): WallSearch | undefined {
  if (!settings.searchWalls || (draftFrom && blocks.length > DRAFT.blocks)) return undefined;
  return draftFrom ? { kind: 'repair', planted: draftFrom.planted } : { kind: 'full' };
}

/** Cai's construction follows the wiring throughout. Otherwise the wiring only breaks ties, and not in a draft. */
function guidance(placement: Placement, guide: WiringGuide, { draftFrom }: LayoutOptions): DissectOptions {
  if (placement.settings.construction === 'cai') return { cai: guide };
  if (draftFrom) return { ties: draftFrom.turned };
  return wiringBreaksTies(placement) ? { ties: guide } : {};
}

/** The boxes that do not have their earlier room to themselves. No two of the others can overlap. */
function strays({ rooms, roomOfBlock }: Housing, boxes: readonly Box[]): Box[] {
  const isTaken = new Uint8Array(rooms.length);
  return boxes.filter((box, block) => {
    const room = roomOfBlock[block];
    if (room === undefined || isTaken[room] || !contains(rooms[room].box, box)) return true;
    isTaken[room] = 1;
    return false;
  });
}

function layOut(placement: Placement, options: LayoutOptions): Layout {
  const { blocks, trackPitch, settings } = placement;
  const { observer } = options;
  const boxes = blocks.map(boxOf);
  const patchFrom = blocks.length > PATCHED_FROM ? options.patchFrom : undefined;
  const groups = patchFrom ? overlapGroupsAmong(boxes, strays(patchFrom, boxes)) : overlapGroups(boxes);
  // Blocks whose bounding boxes overlap, and nothing else, are as they should be. They leave no straight channels.
  const interlocks =
    groups.length < blocks.length && blocks.some(({ shape }) => shape) && !solidOverlaps(blocks).length;
  const occupants = occupantsOf(boxes, interlocks ? [range(blocks.length)] : groups);
  const margin = blocks.length ? MARGIN_TRACKS * trackPitch : 0;
  const guide = wiringGuide(placement, occupants, trackPitch);
  const dissection = dissect(
    occupants.map(({ box }) => box),
    inflate(enclose(boxes), margin),
    {
      search: searchFor(placement, options),
      ...guidance(placement, guide, options),
      patchFrom,
      flips: flipsOf(placement, occupants),
      observer,
    },
  );
  const roomOfBlock = roomsOfBlocks(dissection, occupants);

  const arcs = precedenceArcs(dissection.regions, observer);
  const graph = digraphOf(dissection.regions.length, arcs);
  const effort = {
    lengths: dissection.regions.map(({ from, to }) => to - from),
    steps: options.draftFrom && DRAFT.steps,
  };
  const forcing = forcingOf(placement, overriddenRegions(placement, dissection.rooms, roomOfBlock));
  const { impossible, ...breaking } = breakWithForcing(graph, settings.method, forcing, { ...effort, observer });

  const heaps = groups.filter(({ length }) => length > 1);
  const style = settings.channels;
  const shaping =
    style === 'straight' ? null : shapeChannels(dissection, { graph, feedback: breaking.switchboxes, style }, observer);
  const overridden = placement.overrides.length
    ? { ...forcing, impossible, baseline: breaking.switchboxes.length }
    : null;
  return {
    ...dissection,
    ...breaking,
    arcs,
    shaping,
    overridden,
    roomOfBlock,
    overlaps: interlocks ? [] : heaps,
    interlocked: interlocks ? heaps : [],
    ...(interlocks && { channelGraph: channelGraph(blocks, dissection.bounds) }),
    margin,
  };
}

/** Blocks → rooms and regions → precedence graph → switchboxes and routing order, and what any overrides cost. */
export function analyzeLayout(placement: Placement, options: LayoutOptions = {}): Layout {
  const layout = layOut(placement, options);
  if (!layout.overridden) return layout;
  const plain = layOut({ ...placement, overrides: [] }, { draftFrom: options.draftFrom, patchFrom: options.patchFrom });
  return { ...layout, overridden: { ...layout.overridden, baseline: plain.switchboxes.length } };
}

/** Routes and pins, with their totals. */
export function wiringOf(
  { routes, segments }: Pick<Wiring, 'routes' | 'segments'>,
  junctions: Wiring['junctions'],
  refined: boolean,
): Wiring {
  const loads = laneLoads(routes);
  const densities = densitiesOf(segments, loads);
  const [length, overflow] = [sum(routes, lengthOf), overflowOf(segments, densities)];
  return { routes, loads, segments, densities, length, overflow, junctions, refined };
}

/** Nets → routes → the pins of each T-junction. Routes that are `quick` take no notice of each other. */
export function analyzeWiring(
  floorplan: Floorplan,
  layout: Layout,
  { quick, observer }: { quick?: boolean; observer?: Observer } = {},
): Wiring {
  const routed = routeChip(floorplan, layout, quick);
  const junctions = assignJunctions(floorplan, layout, routed.routes, { observer });
  return wiringOf(routed, junctions, !quick || !routed.segments.length);
}

/** The whole job. It is a pure function of the floorplan, whose settings are part of it. */
export function analyze(floorplan: Floorplan, observer?: Observer): Analysis {
  const layout = analyzeLayout(floorplan, { observer });
  return { ...layout, ...analyzeWiring(floorplan, layout, { observer }) };
}
