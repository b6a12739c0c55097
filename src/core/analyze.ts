import { dissect } from './dissection/dissect.ts';
import type { WallSearch } from './dissection/search/search-walls.ts';
import { assignJunctions } from './junction/chip-junctions.ts';
import type { Layout, Placement, Wiring } from './layout.ts';
import type { Floorplan } from './model/floorplan.ts';
import { boxOf, enclose, inflate, type Line } from './model/geometry.ts';
import { occupantsOf, overlapGroups } from './model/overlaps.ts';
import { breakWithForcing, flipsOf, forcingOf, overriddenRegions } from './overrides.ts';
import { digraphOf } from './precedence/digraph.ts';
import { precedenceArcs } from './precedence/precedence.ts';
import { laneLoads } from './routing/loads.ts';
import { routeNets } from './routing/route-nets.ts';
import { shapeChannels } from './shaping/shape-channels.ts';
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
  draftFrom?: readonly Line[];
}

function searchFor({ blocks, settings }: Placement, { draftFrom }: LayoutOptions): WallSearch | undefined {
  if (!settings.searchWalls || (draftFrom && blocks.length > DRAFT.blocks)) return undefined;
  return draftFrom ? { kind: 'repair', planted: draftFrom } : { kind: 'full' };
}

function layOut(placement: Placement, options: LayoutOptions): Layout {
  const { blocks, trackPitch, settings } = placement;
  const { observer } = options;
  const boxes = blocks.map(boxOf);
  const groups = overlapGroups(boxes);
  const occupants = occupantsOf(boxes, groups);
  const margin = blocks.length ? MARGIN_TRACKS * trackPitch : 0;
  const dissection = dissect(
    occupants.map(({ box }) => box),
    inflate(enclose(boxes), margin),
    { search: searchFor(placement, options), flips: flipsOf(placement, occupants), observer },
  );
  const roomOfBlock = new Array<number>(blocks.length);
  dissection.rooms.forEach(({ occupant }, room) => {
    if (occupant !== null) for (const block of occupants[occupant].members) roomOfBlock[block] = room;
  });

  const arcs = precedenceArcs(dissection.regions, observer);
  const graph = digraphOf(dissection.regions.length, arcs);
  const effort = {
    lengths: dissection.regions.map(({ from, to }) => to - from),
    steps: options.draftFrom && DRAFT.steps,
  };
  const forcing = forcingOf(placement, overriddenRegions(placement, dissection.rooms, roomOfBlock));
  const { impossible, ...breaking } = breakWithForcing(graph, settings.method, forcing, { ...effort, observer });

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
    overlaps: groups.filter(({ length }) => length > 1),
    margin,
  };
}

/** Blocks → rooms and regions → precedence graph → switchboxes and routing order, and what any overrides cost. */
export function analyzeLayout(placement: Placement, options: LayoutOptions = {}): Layout {
  const layout = layOut(placement, options);
  if (!layout.overridden) return layout;
  const plain = layOut({ ...placement, overrides: [] }, { draftFrom: options.draftFrom });
  return { ...layout, overridden: { ...layout.overridden, baseline: plain.switchboxes.length } };
}

/** Nets → routes → the pins of each T-junction. */
export function analyzeWiring(floorplan: Floorplan, layout: Layout, observer?: Observer): Wiring {
  const routes = routeNets(floorplan, layout);
  return { routes, loads: laneLoads(routes), junctions: assignJunctions(floorplan, layout, routes, observer) };
}

/** The whole job. It is a pure function of the floorplan, whose settings are part of it. */
export function analyze(floorplan: Floorplan, observer?: Observer): Analysis {
  const layout = analyzeLayout(floorplan, { observer });
  return { ...layout, ...analyzeWiring(floorplan, layout, observer) };
}
