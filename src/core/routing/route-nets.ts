import type { Layout } from '../layout.ts';
import type { Floorplan } from '../model/floorplan.ts';
import { findPorts, type Port } from './ports.ts';
import { RoutingGraph } from './routing-graph.ts';
import { SteinerSearch } from './steiner.ts';

/** A longest stretch of one net along one lane. */
export interface Run {
  lane: number;
  from: number;
  to: number;
}

/** A tree of runs, and the port at which it meets each terminal. Both are empty for a net of under two terminals. */
export interface Route {
  runs: Run[];
  ports: Port[];
}

function joinRuns(pieces: Run[]): Run[] {
  const runs: Run[] = [];
  for (const piece of pieces.sort((a, b) => a.lane - b.lane || a.from - b.from)) {
    const last = runs.at(-1);
    if (last?.lane === piece.lane && last.to === piece.from) last.to = piece.to;
    else runs.push(piece);
  }
  return runs;
}

/** Gives each net a short Steiner tree over the regions and the ring. Nets do not compete for space. */
export function routeNets(floorplan: Floorplan, layout: Layout): Route[] {
  if (!layout.rooms.length || !floorplan.nets.length) return floorplan.nets.map(() => ({ runs: [], ports: [] }));
  const graph = new RoutingGraph(layout);
  const search = new SteinerSearch(graph);
  return findPorts(floorplan, layout).map((terminals) => {
    if (terminals.length < 2) return { runs: [], ports: [] };
    const nodes = terminals.map((ports) => ports.map(({ lane, along }) => graph.splice(lane, along)));
    const { edges, reached } = search.connect(nodes);
    const ports = terminals.map((choices, terminal) => choices[nodes[terminal].indexOf(reached[terminal])]);
    const pieces = edges.map((edge): Run => {
      const lane = graph.edgeLane[edge];
      const ends = [graph.along(edge >> 2, lane), graph.along(graph.next[edge], lane)];
      return { lane, from: Math.min(...ends), to: Math.max(...ends) };
    });
    graph.reset();
    // Pins that face each other across a region need no length along it.
    const { lane, along } = ports[0];
    return { runs: pieces.length ? joinRuns(pieces) : [{ lane, from: along, to: along }], ports };
  });
}
