import { analyzeLayout } from './analyze.ts';
import { type Comparison, compareMethods } from './breaking/compare.ts';
import { countBent, graphOf, type Layout, type Placement } from './layout.ts';
import { type Shaping, shapeChannels } from './shaping/shape-channels.ts';

/** What a layout would come to with each setting changed in turn. */
export interface Alternatives extends Comparison {
  /** The switchboxes of the chosen method, on searched walls and on the first that come to hand. */
  walls: { searched: number; first: number };
  /** The channels that bend, if its switchboxes are used as the feedback set. */
  bent: Record<Shaping['style'], number>;
}

export function surveyAlternatives(placement: Placement, layout: Layout, now: () => number): Alternatives {
  const graph = graphOf(layout);
  const { settings } = placement;
  const withWalls = (searchWalls: boolean): number =>
    (searchWalls === settings.searchWalls
      ? layout
      : analyzeLayout({ ...placement, settings: { ...settings, searchWalls, channels: 'straight' } })
    ).switchboxes.length;
  const bent = (style: Shaping['style']): number =>
    countBent(shapeChannels(layout, { graph, feedback: layout.switchboxes, style }));
  return {
    ...compareMethods(graph, now),
    walls: { searched: withWalls(true), first: withWalls(false) },
    bent: { 'l-shaped': bent('l-shaped'), monotone: bent('monotone') },
  };
}
