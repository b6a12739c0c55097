import { analyzeWiring, wiringOf } from './analyze.ts';
import { assignJunctions } from './junction/chip-junctions.ts';
import { keptJunctions } from './junction/kept-junctions.ts';
import type { Layout, Wiring } from './layout.ts';
import type { Floorplan } from './model/floorplan.ts';
import { lanesOf } from './routing/lanes.ts';
import { matchLanes, reroute } from './routing/reroute.ts';
import { problemOf } from './routing/route-nets.ts';
import { contentsOf, segmentsOf } from './routing/segments.ts';

/** Routes and pins, with the walls that they belong to. */
export interface Wired {
  layout: Layout;
  wiring: Wiring;
}

/** A quick wiring that keeps the routes and pins of an earlier one wherever an edit has not touched them. */
export function rewire(floorplan: Floorplan, layout: Layout, before: Wired): Wiring {
  const { nets, trackPitch } = floorplan;
  const hasRegions = (its: Layout): boolean => its.rooms.length > 0 && !its.channelGraph;
  if (!hasRegions(layout) || !hasRegions(before.layout) || !nets.length || nets.length !== before.wiring.routes.length)
    return analyzeWiring(floorplan, layout, { quick: true });
  const match = matchLanes(lanesOf(before.layout), lanesOf(layout));
  const { routes, rerouted } = reroute(problemOf(floorplan, layout), before.wiring.routes, match);
  const kept = keptJunctions(before, { layout, routes, rerouted }, match, trackPitch);
  const segments = segmentsOf(layout, contentsOf(floorplan, layout), trackPitch);
  return wiringOf({ routes, segments }, assignJunctions(floorplan, layout, routes, { kept }), false);
}
