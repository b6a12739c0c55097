import { expose } from 'comlink';
import { type Alternatives, surveyAlternatives } from '../core/alternatives.ts';
import { analyzeLayout, analyzeWiring } from '../core/analyze.ts';
import { randomFloorplan } from '../core/generate/random-floorplan.ts';
import type { Layout, Placement } from '../core/layout.ts';

const api = {
  analyzeLayout,
  analyzeWiring,
  randomFloorplan,
  surveyAlternatives: (placement: Placement, layout: Layout): Alternatives =>
    surveyAlternatives(placement, layout, () => performance.now()),
  /** Takes a lock and keeps it for life, so that the page can tell when this worker is gone. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held()))),
};

export type AnalysisApi = typeof api;

expose(api);
