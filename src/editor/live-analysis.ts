import { sum } from '../core/collections.ts';
import { type Layout, type Placement, type Wiring, wiringBreaksTies } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { clamp } from '../core/model/geometry.ts';

import { LatestOnly, type Runner } from '../worker/latest-only.ts';
import type { AnalysisCall } from '../worker/start-worker.ts';
import { notify } from './notices.ts';
import { type Editor, isInGesture, isSettled } from './store.ts';

/** The full search starts when the floorplan has been left alone this long. */
const REST_MILLISECONDS = 120;
/** Final layouts are remembered, so that undo and Escape bring back their picture at once: so many, of so many blocks in all. */
const REMEMBERED = { layouts: 12, blocks: 20_000 };
/** Above so many blocks a worker is left with some 100 MB of garbage, so it is replaced after each long job. */
const HUGE_BLOCKS = 5000;
const NO_WIRING: Wiring = {
  routes: [],
  loads: [],
  segments: [],
  densities: [],
  length: 0,
  overflow: 0,
  junctions: [],
  refined: true,
};

/**
 * In a gesture, the quick routes of many pins would take the processor from the walls. They then wait for a pause of the
 * pointer: with few cores from 300 pins, and with more from 2,500.
 */
const PAUSED = { pins: (globalThis.navigator?.hardwareConcurrency ?? 1) > 3 ? 2500 : 300, milliseconds: 40 };

interface Job {
  /** Rises with each state of the floorplan. */
  revision: number;
  drawing: string;
  floorplan: Floorplan;
}

type StartWorker = <Input, Result>(
  call: AnalysisCall<Input, Result>,
  onDeath: (cause: string) => void,
) => Runner<Input, Result>;

const PLACEMENT_KEYS = ['blocks', 'pads', 'nets', 'trackPitch', 'settings', 'overrides'] as const;

export const placementOf = (floorplan: Floorplan): Placement =>
  Object.fromEntries(PLACEMENT_KEYS.map((key) => [key, floorplan[key]])) as Placement;

const hasManyPins = ({ floorplan }: Job): boolean => sum(floorplan.nets, (net) => net.pins.length) > PAUSED.pins;
const isHuge = ({ floorplan }: Job): boolean => floorplan.blocks.length > HUGE_BLOCKS;

const samePlacement = (a: Placement, b: Placement): boolean => PLACEMENT_KEYS.every((key) => a[key] === b[key]);

/** Without a cycle there is nothing left to search for, unless the wiring has ties to break. */
const isFinalDraft = (floorplan: Floorplan, { switchboxes, overridden, patched }: Layout): boolean =>
  !switchboxes.length && !overridden && !patched && !wiringBreaksTies(floorplan);

/**
 * Analyses every state of the floorplan in four stages, each with a worker of its own so that none holds up another:
 * a draft of the walls at once, then quick routes, and when editing rests the final walls and then the final routes.
 */
export function startLiveAnalysis(editor: Editor, startWorker: StartWorker): void {
  let newest: Job;
  let shown = { revision: -1, final: false };
  let finals: { placement: Placement; layout: Layout; wiring?: Wiring }[] = [];
  let rested = false;
  /** What the next draft is to be patched from, if not from the same as the last. */
  let nextBase: Layout | null | undefined;
  let wiringTimer: ReturnType<typeof setTimeout> | undefined;

  /** The revision whose final routes are on show. */
  let refinedAt = 0;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  const stage = <Input extends Job, Result>(
    call: AnalysisCall<Input, Result>,
    onResult: (job: Input, result: Result) => void,
    onGivingUp: (cause: string) => void,
  ): LatestOnly<Input, Result> =>
    new LatestOnly<Input, Result>({
      start: (onDeath) => startWorker(call, onDeath),
      onResult: (job, result) => job.drawing === newest.drawing && onResult(job, result),
      onFailure(cause, retrying) {
        if (retrying)
          notify(editor, 'warning', 'The analysis worker failed and was restarted. Your drawing is safe.', [cause]);
        else onGivingUp(cause);
      },
    });

  const wirings = stage<Job & { layout: Layout }, Wiring>(
    (api, { floorplan, layout }) => api.analyzeWiring(floorplan, layout, { quick: true }),
    ({ floorplan, layout, revision }, wiring) =>
      revision > refinedAt && editor.setState({ wired: { floorplan, layout, wiring }, failure: null }),
    (failure) => editor.setState({ wired: null, failure }),
  );

  const wire = (job: Job & { layout: Layout }): void => {
    clearTimeout(wiringTimer);
    if (!isInGesture(editor.getState()) || !hasManyPins(job)) wirings.submit(job);
    else if (job.revision === newest.revision) wiringTimer = setTimeout(() => wirings.submit(job), PAUSED.milliseconds);
  };

  const showRefined = ({ floorplan, revision }: Job, layout: Layout, wiring: Wiring): void => {
    refinedAt = revision;
    editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
  };

  const routings = stage<Job & { layout: Layout }, Wiring>(
    (api, { floorplan, layout }) => api.analyzeWiring(floorplan, layout),
    (job, wiring) => {
      const entry = finals.find(({ layout }) => layout === job.layout);
      if (entry) entry.wiring = wiring;
      if (isHuge(job)) routings.retire();
      showRefined(job, job.layout, wiring);
    },
    (failure) => editor.setState({ failure }),
  );

  /** Hands the walls to the two-phase router, once they are the last that this floorplan will get. */
  const refineRoutes = (): void => {
    const state = editor.getState();
    const isDue = rested && isSettled(state) && shown.revision === newest.revision && refinedAt < newest.revision;
    if (isDue && state.laidOut && newest.floorplan.nets.length)
      routings.submit({ ...newest, layout: state.laidOut.layout });
  };

  const show = (job: Job, layout: Layout, final: boolean, wiring?: Wiring): void => {
    if (job.revision < shown.revision || (job.revision === shown.revision && shown.final)) return;
    shown = { revision: job.revision, final };
    refinedAt = Math.min(refinedAt, job.revision - 1);
    editor.setState({
      laidOut: { floorplan: job.floorplan, layout },
      ...(final && job === newest && { refinement: 'done' }),
    });
    if (wiring) showRefined(job, layout, wiring);
    else if (isHuge(job) && !job.floorplan.nets.length) showRefined(job, layout, NO_WIRING);
    else wire({ ...job, layout });
    refineRoutes();
    if (!final) return;
    nextBase = layout;
    const placement = placementOf(job.floorplan);
    const kept = clamp(Math.floor(REMEMBERED.blocks / placement.blocks.length), 1, REMEMBERED.layouts);
    finals = [{ placement, layout, wiring }, ...finals.filter((entry) => entry.layout !== layout)].slice(0, kept);
  };

  const drafts = stage<Job, Layout>(
    (api, { floorplan }) => {
      const before = editor.getState().laidOut?.layout;
      const [planted, turned] = [before?.planted ?? [], (wiringBreaksTies(floorplan) && before?.turned) || []];
      // Only Cai's construction reads the nets in a draft, and they take long to send.
      const wires = floorplan.settings.construction === 'cai' ? {} : { nets: [], pads: [] };
      const base = nextBase;
      nextBase = undefined;
      return api.draftLayout({ ...placementOf(floorplan), ...wires }, { planted, turned }, base);
    },
    (job, layout) => {
      if (isHuge(job) && !layout.patched) {
        drafts.retire();
        if (nextBase === undefined && job === newest) nextBase = layout;
      }
      show(job, layout, isFinalDraft(job.floorplan, layout));
    },
    (failure) => editor.setState({ laidOut: null, wired: null, failure }),
  );

  const searches = stage<Job, Layout>(
    (api, { floorplan }) => api.analyzeLayout(placementOf(floorplan)),
    (job, layout) => {
      if (isHuge(job)) searches.retire();
      show(job, layout, true);
    },
    () => editor.setState({ refinement: 'stopped' }),
  );

  const submit = (): void => {
    const { floorplan, present } = editor.getState();
    if (
      newest &&
      (present.drawing !== newest.drawing ||
        floorplan.settings !== newest.floorplan.settings ||
        floorplan.overrides !== newest.floorplan.overrides)
    )
      nextBase = null;
    newest = { revision: (newest?.revision ?? 0) + 1, drawing: present.drawing, floorplan };
    rested = false;
    clearTimeout(wiringTimer);
    routings.cancel();
    const known = finals.find(({ placement }) => samePlacement(placement, floorplan));
    if (known) show(newest, known.layout, true, known.wiring);
    else {
      editor.setState({ refinement: 'waiting' });
      drafts.submit(newest);
    }
  };

  editor.subscribe((state, before) => {
    if (state.floorplan !== before.floorplan) submit();
    if (state.refinement !== before.refinement) {
      const { refinement } = editor.getState();
      if (refinement === 'running') {
        routings.cancel();
        searches.submit(newest);
      } else searches.cancel();
      if (refinement === 'stopped') refineRoutes();
    }
    if (state.floorplan !== before.floorplan || state.present !== before.present) restThenSearch();
  });

  function restThenSearch(): void {
    clearTimeout(restTimer);
    restTimer = setTimeout(() => {
      const state = editor.getState();
      // A search from scratch may move any wall, which must not happen under a drag.
      rested = !isInGesture(state);
      if (state.refinement === 'waiting' && rested) editor.setState({ refinement: 'running' });
      else refineRoutes();
    }, REST_MILLISECONDS);
  }

  submit();
  restThenSearch();
}
