import { range } from '../../core/collections.ts';
import { indexBoxes } from '../../core/model/box-index.ts';
import type { Box, Line } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import type { Route } from '../../core/routing/route.ts';

import { channelGraph } from '../../core/space/channel-graph.ts';
import { type MeasuredRegion, measureRegions } from '../../core/space/critical-regions.ts';
import type { Camera } from '../camera.ts';
import { memoLast, memoWeak } from '../memo.ts';
import type { Preferences, WiringResult } from '../store.ts';
import { boxAlong, stripOf } from './bands.ts';
import { areaOf } from './scene.ts';

// What the overlays of routing space show. Nothing is worked out until one is switched on.

const criticalOf = memoWeak(({ floorplan, layout, wiring }: WiringResult) => {
  const regions = measureRegions(floorplan, layout, wiring.loads);
  return { regions, near: indexBoxes(regions.map(({ box }) => box)) };
});

/** Where blocks interlock, the critical regions stand in for the channels. */
export const showsWidths = ({ layout }: WiringResult, preferences: Preferences): boolean =>
  preferences.widths || (preferences.channels && layout.interlocked.length > 0);

export const criticalInView = memoLast((wired: WiringResult, camera: Camera): MeasuredRegion[] => {
  const { regions, near } = criticalOf(wired);
  return near(areaOf(camera)).map((index) => regions[index]);
});

export const channelGraphOf = memoWeak(
  (wired: WiringResult) => wired.layout.channelGraph ?? channelGraph(wired.floorplan.blocks, wired.layout.bounds),
);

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
export const heatInView = memoLast((wired: WiringResult, camera: Camera): { segment: number; box: Box }[] => {
  const { layout, wiring } = wired;
  const area = areaOf(camera);
  const { classes } = heatMapOf(wired);
  const lanes = lanesOf(layout);
  return wiring.segments.flatMap(({ lane, from, to }, segment) => {
    if (classes[segment] < 0) return [];
    const box = boxAlong(lanes[lane].axis, stripOf(layout, lane, camera.scale / 1.4), from, to);
    return box[0] < area[2] && area[0] < box[2] && box[1] < area[3] && area[1] < box[3] ? { segment, box } : [];
  });
});

export function linesOf({ layout }: WiringResult, routes: readonly Route[]): Line[] {
  const lanes = lanesOf(layout);
  return routes.flatMap(({ runs }) =>
    runs.map(({ lane, from, to }) => ({ axis: lanes[lane].axis, at: lanes[lane].at, from, to })),
  );
}
