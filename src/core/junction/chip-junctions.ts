import { ENDS, type End, RING } from '../dissection/ends.ts';
import type { Layout, Wiring } from '../layout.ts';
import type { Floorplan } from '../model/floorplan.ts';
import type { Arc } from '../precedence/digraph.ts';
import type { Route } from '../routing/route.ts';
import type { Observer } from '../steps.ts';
import { type Boundary, measureBoundary } from './boundary.ts';
import type { JunctionProblem } from './problem.ts';
import { type JunctionSolution, solveJunction } from './solve-junction.ts';
import { Surroundings } from './surroundings.ts';

/** A solved T-junction of the chip. Its nets are indices into the floorplan's, from low coordinate to high. */
export interface Junction extends Boundary, JunctionSolution {
  base: number;
  crosspiece: number;
  /** The end of the base that it is at. */
  end: End;
}

/** Junctions that need no solving, by their doors, which are `2 * base + end`. */
export interface Kept {
  junctions: Map<number, Junction>;
  /** A one for each net that passes any of the others. */
  needed: Uint8Array;
}

/** A solution as a junction of the chip, with its wires as nets. */
function junctionOf(
  base: number,
  crosspiece: number,
  end: End,
  boundary: Boundary,
  solution: JunctionSolution,
  netCount: number,
): Junction {
  return {
    base,
    crosspiece,
    end,
    tracks: boundary.tracks,
    slotCount: boundary.slotCount,
    slots: solution.slots,
    constraints: solution.constraints.map((arc): Arc => [arc[0] % netCount, arc[1]]),
    cycle: solution.cycle?.map((wire) => wire % netCount) ?? null,
    proved: solution.proved,
    order: solution.order,
    forcedCrossings: solution.forcedCrossings,
    baseCrossings: solution.baseCrossings,
  };
}

/** Assigns the pins of every T-junction, in the routing order of the bases, so that each sees those before it. */
export function assignJunctions(
  { trackPitch, settings }: Floorplan,
  layout: Layout,
  routes: readonly Route[],
  { observer, kept }: { observer?: Observer; kept?: Kept } = {},
): Junction[] {
  if (!layout.arcs.length) return [];
  const surroundings = new Surroundings(layout, routes, trackPitch, kept?.needed);
  for (const junction of kept?.junctions.values() ?? []) surroundings.fixPins(junction);
  const switchboxes = new Set(layout.switchboxes);

  const junctions: Junction[] = [];
  for (const base of layout.order) {
    for (const end of ENDS) {
      const crosspiece = layout.regions[base].ends[end];
      const known = kept?.junctions.get(2 * base + end);
      if (known) junctions.push(known);
      if (known || crosspiece === RING) continue;
      observer?.({ type: 'junction', base, crosspiece });
      const boundary = measureBoundary(layout.regions[base], surroundings.netsThrough(base, end), trackPitch);
      const problem = surroundings.problemAt(base, end, boundary.slotCount);
      const solution = solveJunction(problem, switchboxes.has(base) ? settings.quota : null, observer);
      const junction = junctionOf(base, crosspiece, end, boundary, solution, routes.length);
      surroundings.fixPins(junction);
      junctions.push(junction);
    }
  }
  return junctions;
}

/**
 * The problem at one of the `junctions`, given those before it. Unless the wiring is a patch, that is what it was solved
 * from. A number past the nets is a second wire of the net that it leaves over.
 */
export function junctionProblemAt(
  { trackPitch }: Floorplan,
  layout: Layout,
  { routes, junctions }: Wiring,
  index: number,
): JunctionProblem {
  const surroundings = new Surroundings(layout, routes, trackPitch);
  for (const earlier of junctions.slice(0, index)) surroundings.fixPins(earlier);
  const { base, end, slotCount } = junctions[index];
  return surroundings.problemAt(base, end, slotCount);
}
