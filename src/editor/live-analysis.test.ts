import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { analyzeLayout, analyzeWiring } from '../core/analyze.ts';
import { randomNets } from '../core/model/random-nets.ts';
import { floorplanOf, grid, wheel } from '../testing/placements.ts';
import { rewireChip, rewireFrom, wireChip } from '../worker/wire-chip.ts';
import { moveItems } from './edits/blocks.ts';
import { commit, preview, undo } from './history.ts';
import { startLiveAnalysis } from './live-analysis.ts';
import { createEditor } from './store.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** An editor whose workers answer only when the test lets the jobs of a stage finish. */
function setUp(rest, boxes = wheel(20)) {
  const editor = createEditor({}, floorplanOf(boxes, rest));
  const [jobs, bases] = [[], []];
  startLiveAnalysis(editor, (call) => {
    const worker = {};
    const later = (stage, work) => new Promise((finish, fail) => jobs.push({ stage, worker, fail, finish })).then(work);
    const api = {
      draftLayout: (placement, draftFrom) =>
        later('draft', () => ({ ...analyzeLayout(placement, { draftFrom }), isDraft: true })),
      analyzeLayout: (placement) => later('search', () => ({ ...analyzeLayout(placement), isDraft: false })),
      wireChip: (...args) => later(args[2].quick ? 'wiring' : 'routing', () => wireChip(...args)),
      rewireChip: (...args) => later('rewiring', () => rewireChip(...args)),
      rewireFrom(layout, wiring) {
        bases.push(wiring && (wiring.refined ? 'final' : 'quick'));
        rewireFrom(layout, wiring);
      },
    };
    return { run: (job) => call(api, job, (value) => value), stop: () => Object.assign(worker, { stopped: true }) };
  });
  const of = (stage) => jobs.filter((job) => job.stage === stage);
  const finish = (stage) => {
    for (const job of of(stage)) job.finish();
    return vi.advanceTimersByTimeAsync(0);
  };
  /** In turn, with time for a patch to load its code and for the break after it. */
  const finishAll = async (...stages) => {
    for (const stage of stages) {
      await finish(stage);
      await vi.dynamicImportSettled();
      await vi.advanceTimersByTimeAsync(30);
    }
  };
  const moved = (x) => moveItems(editor.getState().floorplan, { blocks: ['b4'], pads: [] }, { x, y: 0 });
  const shown = () => {
    const { laidOut, refinement } = editor.getState();
    return [laidOut.floorplan.blocks[4].x, laidOut.layout.isDraft, refinement];
  };
  return { editor, bases, of, finish, finishAll, moved, shown, rest: () => vi.advanceTimersByTimeAsync(1000) };
}

test('a draft shows at once, and the search follows when editing rests', async () => {
  const { of, finish, shown, rest } = setUp();
  await finish('draft');
  expect([shown(), of('search').length]).toEqual([[110, true, 'waiting'], 0]);
  await rest();
  await finish('search');
  expect(shown()).toEqual([110, false, 'done']);
});

test('an edit cancels a running search and gets its own draft; the late answer is ignored', async () => {
  const { editor, of, finish, moved, shown, rest } = setUp();
  await finish('draft');
  await rest();
  commit(editor, 'Move', moved(2));
  await finish('draft');
  await finish('search');
  expect([of('search')[0].worker.stopped, shown()]).toEqual([true, [112, true, 'waiting']]);
});

test('no search starts in the middle of a drag', async () => {
  const { editor, of, moved, rest } = setUp();
  preview(editor, moved(2));
  await rest();
  expect(of('search')).toHaveLength(0);
  commit(editor, 'Move', editor.getState().floorplan);
  await rest();
  expect(of('search')).toHaveLength(1);
});

test('undo brings back the final layout at once, and a draft that is still on its way does not replace it', async () => {
  const { editor, finish, moved, shown, rest } = setUp();
  await finish('draft');
  await rest();
  await finish('search');
  commit(editor, 'Move', moved(2));
  undo(editor);
  await finish('draft');
  expect(shown()).toEqual([110, false, 'done']);
});

test('a search can be stopped, which leaves the draft, and started again', async () => {
  const { editor, finish, shown, rest } = setUp();
  await finish('draft');
  await rest();
  editor.setState({ refinement: 'stopped' });
  await finish('search');
  expect(shown()).toEqual([110, true, 'stopped']);
  editor.setState({ refinement: 'running' });
  await finish('search');
  expect(shown()).toEqual([110, false, 'done']);
});

test('routes are refined once the final walls are there, and neither a late quick answer nor undo loses them', async () => {
  const { editor, of, finish, moved, rest } = setUp({
    nets: [{ name: 'n', pins: [{ block: 'b0' }, { block: 'b2' }] }],
  });
  const isRefined = () => editor.getState().wired.wiring.refined;
  await finish('draft');
  await finish('wiring');
  await rest();
  expect([isRefined(), of('routing').length]).toEqual([false, 0]);
  await finish('search');
  await finish('routing');
  await finish('wiring');
  expect(isRefined()).toBe(true);
  commit(editor, 'Move', moved(2));
  await finish('draft');
  await finish('wiring');
  expect(isRefined()).toBe(false);
  undo(editor);
  await rest();
  expect([isRefined(), of('routing').length]).toEqual([true, 1]);
});

test('many nets are patched from their final routes, and routed afresh after a change of settings', async () => {
  const { editor, bases, of, finish, finishAll, moved, rest } = setUp({
    nets: randomNets(floorplanOf(wheel(20)), 200, 1),
  });
  const finishQuick = async () => {
    await finishAll('draft', 'rewiring');
    expect(editor.getState().wired.floorplan).toBe(editor.getState().floorplan);
  };
  await finishQuick();
  await rest();
  await finish('search');
  await finish('routing');
  await finishQuick();
  for (const x of [2, 3]) {
    preview(editor, moved(x));
    await finishQuick();
  }
  expect([bases, of('wiring').length]).toEqual([[undefined, 'final'], 0]);
  const { floorplan } = editor.getState();
  commit(editor, 'Method', { ...floorplan, settings: { ...floorplan.settings, method: 'greedy' } });
  await finishQuick();
  expect(bases).toEqual([undefined, 'final', undefined]);
});

test.each(['Escape', 'a change of settings'])(
  'after %s, nothing is patched from a job that was still waiting',
  async (cause) => {
    const { editor, finishAll, moved, rest } = setUp({ nets: randomNets(floorplanOf(wheel(20)), 200, 1) });
    await finishAll('draft', 'rewiring');
    await rest();
    await finishAll('search', 'rewiring', 'routing', 'rewiring');
    const { floorplan, wired } = editor.getState();
    for (const x of [300, 10]) {
      preview(editor, moved(x));
      await finishAll('draft');
    }
    preview(editor, cause === 'Escape' ? floorplan : { ...moved(0), settings: { ...floorplan.settings, quota: 0 } });
    await finishAll('rewiring', 'rewiring');
    if (cause === 'Escape')
      preview(editor, { ...floorplan, nets: floorplan.nets.with(0, { ...floorplan.nets[0], name: 'other' }) });
    await finishAll('draft', 'rewiring');
    const now = editor.getState().wired;
    const expected = cause === 'Escape' ? wired.wiring : analyzeWiring(now.floorplan, now.layout, { quick: true });
    expect(now.wiring.refined).toBe(false);
    expect(now.floorplan).toBe(editor.getState().floorplan);
    expect([now.wiring.routes, now.wiring.junctions]).toEqual([expected.routes, expected.junctions]);
  },
);

test('the drafts of a rehearsal are never shown, give way to an edit, and come to an end', async () => {
  const { editor, of, finish, moved, rest } = setUp({}, grid(9, 9));
  await finish('draft');
  const { laidOut } = editor.getState();
  await rest();
  for (const _ of [1, 2, 3]) await finish('draft');
  expect([of('draft').length, editor.getState().laidOut]).toEqual([5, laidOut]);
  preview(editor, moved(2));
  await finish('draft');
  await finish('draft');
  await rest();
  expect([of('draft').length, editor.getState().laidOut.floorplan]).toEqual([6, editor.getState().floorplan]);
  commit(editor, 'Move', editor.getState().floorplan);
  await rest();
  for (let round = 0; round < 40; round++) await finish('draft');
  expect(of('draft').length).toBeLessThan(30);
});

test('made-up routes wait for the final ones, are never shown, and are not what the next edit is patched from', async () => {
  const boxes = grid(9, 9);
  const { editor, bases, of, finish, finishAll, moved, rest } = setUp(
    { nets: randomNets(floorplanOf(boxes), 200, 1) },
    boxes,
  );
  await finishAll('draft', 'rewiring');
  await rest();
  await finish('search');
  await finishAll('draft', 'rewiring');
  expect(of('draft')).toHaveLength(1);
  await finish('routing');
  const [{ wired }, patches] = [editor.getState(), of('rewiring').length];
  for (const _ of [1, 2, 3]) await finishAll('draft', 'rewiring');
  expect([of('rewiring').length - patches, bases]).toEqual([3, [undefined, 'final']]);
  expect(editor.getState().wired).toBe(wired);
  preview(editor, moved(2));
  for (const _ of [1, 2]) await finishAll('draft', 'rewiring');
  expect(bases).toEqual([undefined, 'final', 'final']);
  expect(editor.getState().wired.floorplan).toBe(editor.getState().floorplan);
});

test('a rehearsal that fails leaves the picture alone, and is not reported', async () => {
  const { editor, of, finish, rest } = setUp({}, grid(9, 9));
  await finish('draft');
  const { laidOut } = editor.getState();
  await rest();
  of('draft')[1].fail(new Error('on purpose'));
  await rest();
  expect(editor.getState()).toMatchObject({ laidOut, failure: null, notices: [] });
  expect(of('draft')).toHaveLength(2);
});
