import { expose } from 'comlink';
import { type Alternatives, surveyAlternatives } from '../core/alternatives.ts';
import { analyzeLayout } from '../core/analyze.ts';
import { breakCycles } from '../core/breaking/break-cycles.ts';
import type { Suggestion } from '../core/debug/suggest-moves.ts';
import type { GeneratorOptions } from '../core/generate/random-floorplan.ts';
import type { Layout, Placement } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Route } from '../core/routing/route.ts';
import { alternativesOf, problemOf } from '../core/routing/route-nets.ts';
import type { RoomMade } from '../core/space/make-room.ts';
import type { Step } from '../core/steps.ts';
import type { Reading } from '../formats/design.ts';
import { draftLayout } from './drafts.ts';
import { setUpTransport } from './transport.ts';
import { rewireChip, rewireFrom, wireChip } from './wire-chip.ts';

const api = {
  alternativesOf: (floorplan: Floorplan, layout: Layout, net: number): Route[] =>
    alternativesOf(problemOf(floorplan, layout), net, floorplan.settings.alternatives),
  analyzeLayout,
  breakCycles,
  draftLayout,
  rewireChip,
  rewireFrom,
  wireChip,
  async proposeRoom(floorplan: Floorplan, packing: number): Promise<RoomMade> {
    const { analysed, proposeRoom } = await import('../core/space/make-room.ts');
    return proposeRoom(analysed(floorplan), packing);
  },
  async randomFloorplan(options: GeneratorOptions): Promise<Floorplan> {
    return (await import('../core/generate/random-floorplan.ts')).randomFloorplan(options);
  },
  async suggestMoves(placement: Placement, layout: Layout, region: number): Promise<Suggestion[]> {
    return (await import('../core/debug/suggest-moves.ts')).suggestMoves(placement, layout, region);
  },
  recordLayout(placement: Placement): { layout: Layout; steps: Step[] } {
    const steps: Step[] = [];
    return { layout: analyzeLayout(placement, { observer: (step) => steps.push(step) }), steps };
  },
  async readFiles(files: File[], onProgress: (file: string, share: number) => void): Promise<Reading> {
    const { readDesign } = await import('../formats/read-design.ts');
    const contents = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    return readDesign(contents, onProgress);
  },
  surveyAlternatives: (placement: Placement, layout: Layout): Alternatives =>
    surveyAlternatives(placement, layout, () => performance.now()),
  /** Takes a lock and keeps it for life, so that the page can tell when this worker is gone. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held()))),
};

export type AnalysisApi = typeof api;

setUpTransport();
expose(api);
