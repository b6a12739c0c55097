import { breakCycles } from './breaking/break-cycles.ts';
import { dissect } from './dissection/dissect.ts';
import { assignJunctions } from './junction/chip-junctions.ts';
import type { Layout, Placement, Wiring } from './layout.ts';
import type { Floorplan } from './model/floorplan.ts';
import { boxOf, enclose, inflate } from './model/geometry.ts';
import { occupantsOf, overlapGroups } from './model/overlaps.ts';
import { digraphOf } from './precedence/digraph.ts';
import { precedenceArcs } from './precedence/precedence.ts';
import { laneLoads } from './routing/loads.ts';
import { routeNets } from './routing/route-nets.ts';
import type { Observer } from './steps.ts';

/** The ring's centre line runs this many tracks outside the blocks. */
const MARGIN_TRACKS = 2;

export interface Analysis extends Layout, Wiring {}

/** Blocks → rooms and regions → precedence graph → switchboxes and routing order. */
export function analyzeLayout({ blocks, trackPitch, settings }: Placement, observer?: Observer): Layout {
  const boxes = blocks.map(boxOf);
  const groups = overlapGroups(boxes);
  const occupants = occupantsOf(boxes, groups);
  const margin = blocks.length ? MARGIN_TRACKS * trackPitch : 0;
  const dissection = dissect(
    occupants.map(({ box }) => box),
    inflate(enclose(boxes), margin),
    observer,
  );
  const arcs = precedenceArcs(dissection.regions, observer);
  const breaking = breakCycles(digraphOf(dissection.regions.length, arcs), settings.method, observer);

  const roomOfBlock = new Array<number>(blocks.length);
  dissection.rooms.forEach(({ occupant }, room) => {
    if (occupant !== null) for (const block of occupants[occupant].members) roomOfBlock[block] = room;
  });
  return { ...dissection, ...breaking, arcs, roomOfBlock, overlaps: groups.filter(({ length }) => length > 1), margin };
}

/** Nets → routes → the pins of each T-junction. */
export function analyzeWiring(floorplan: Floorplan, layout: Layout, observer?: Observer): Wiring {
  const routes = routeNets(floorplan, layout);
  return { routes, loads: laneLoads(routes), junctions: assignJunctions(floorplan, layout, routes, observer) };
}

/** The whole job. It is a pure function of the floorplan, whose settings are part of it. */
export function analyze(floorplan: Floorplan, observer?: Observer): Analysis {
  const layout = analyzeLayout(floorplan, observer);
  return { ...layout, ...analyzeWiring(floorplan, layout, observer) };
}
