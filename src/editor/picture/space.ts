import { range } from '../../core/collections.ts';
import { type Box, boxAt, type Line, pointOn, segmentOf } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import type { Route } from '../../core/routing/route.ts';
import { channelGraph } from '../../core/space/channel-graph.ts';
import { measureRegions } from '../../core/space/critical-regions.ts';
import type { Camera } from '../camera.ts';
import { memoLast, memoWeak } from '../memo.ts';
import type { Preferences, WiringResult } from '../store.ts';
import { boxAlong, stripOf } from './bands.ts';
import { areaOf, finderOf } from './scene.ts';

// What the overlays of routing space show. Nothing is worked out until one is switched on.

/** Undo brings back a wiring in a new result, and what is slow to work out should come back with it. */
const byWiring = ({ wiring }: WiringResult): object => wiring;

export const criticalFinder = memoWeak(
  ({ floorplan, layout, wiring }: WiringResult) =>
    finderOf(wiring.critical ?? measureRegions(floorplan, layout, wiring.loads), ({ box }) => box),
  byWiring,
);

/** Where blocks interlock, the critical regions stand in for the channels. */
export const showsWidths = ({ layout }: WiringResult, preferences: Preferences): boolean =>
  preferences.widths || (preferences.channels && layout.interlocked.length > 0);

export const criticalInView = memoLast((wired: WiringResult, camera: Camera) => criticalFinder(wired)(areaOf(camera)));

/** The edges and the nodes of the channel graph that lie in an area. */
export const channelGraphOf = memoWeak(({ floorplan, layout, wiring }: WiringResult) => {
  const { lanes, meetings } =
    layout.channelGraph ?? wiring.channelGraph ?? channelGraph(floorplan.blocks, layout.bounds);
  const nodes = meetings.map(([a, b]) => pointOn(lanes[a], lanes[b].at));
  const nodesIn = finderOf(nodes, boxAt);
  const countNodes = memoLast((...area: Box) => nodesIn(area).length);
  return { edgesIn: finderOf(lanes, segmentOf), nodesIn, countNodes };
}, byWiring);

/** The classes of the heat map: three with tracks to spare or just enough, and three with too few. */
export const HEAT_CLASSES = 6;

export interface HeatMap {
  /** For each segment; -1 where there is no wire or no limit. */
  classes: number[];
  labels: string[];
}

export const heatMapOf = memoWeak(({ wiring: { segments, densities } }: WiringResult): HeatMap => {
  const excess = segments.map(({ capacity }, segment) => densities[segment] - capacity);
  const step = Math.ceil(excess.reduce((most, tracks) => Math.max(most, tracks), 3) / 3);
  return {
    classes: segments.map(({ capacity }, segment) => {
      if (!densities[segment] || capacity === Infinity) return -1;
      return excess[segment] > 0
        ? 2 + Math.ceil(excess[segment] / step)
        : Math.ceil((3 * densities[segment]) / capacity) - 1;
    }),
    labels: ['⅓', '⅔', 'full', ...range(3).map((i) => `+${step * (i + 1)}`)],
  };
});

/** The segments that the heat map shows, each as the part of its lane's band. */
export const heatFinder = memoLast((wired: WiringResult, scale: number) => {
  const { layout, wiring } = wired;
  const { classes } = heatMapOf(wired);
  const lanes = lanesOf(layout);
  const parts = wiring.segments.flatMap(({ lane, from, to }, segment) =>
    classes[segment] < 0
      ? []
      : { segment, box: boxAlong(lanes[lane].axis, stripOf(layout, lane, scale / 1.4), from, to) },
  );
  return finderOf(parts, ({ box }) => box);
});

export function linesOf({ layout }: WiringResult, routes: readonly Route[]): Line[] {
  const lanes = lanesOf(layout);
  return routes.flatMap(({ runs }) =>
    runs.map(({ lane, from, to }) => ({ axis: lanes[lane].axis, at: lanes[lane].at, from, to })),
  );
}
