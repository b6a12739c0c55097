import { expose } from 'comlink';
import { analyzeLayout, analyzeWiring } from '../core/analyze.ts';

const api = {
  analyzeLayout,
  analyzeWiring,
  /** Takes a lock and keeps it for life, so that the page can tell when this worker is gone. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held()))),
};

export type AnalysisApi = typeof api;

expose(api);
