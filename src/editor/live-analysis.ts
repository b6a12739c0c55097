import type { Layout, Placement, Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Line } from '../core/model/geometry.ts';
import { LatestOnly, type Runner } from '../worker/latest-only.ts';
import type { AnalysisCall } from '../worker/start-worker.ts';
import { notify } from './notices.ts';
import { type Editor, isInGesture } from './store.ts';

/** The full search starts when the floorplan has been left alone this long. */
const REST_MILLISECONDS = 120;
/** Final layouts that are remembered, so that undo and Escape bring back their picture at once. */
const REMEMBERED = 12;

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

export const placementOf = ({ blocks, trackPitch, settings, overrides }: Floorplan): Placement => ({
  blocks,
  trackPitch,
  settings,
  overrides,
});

const samePlacement = (a: Placement, b: Placement): boolean =>
  a.blocks === b.blocks && a.trackPitch === b.trackPitch && a.settings === b.settings && a.overrides === b.overrides;

/**
 * Analyses every state of the floorplan in three stages, each with a worker of its own so that none holds up another:
 * a draft of the walls at once, then their wiring, and the final walls when editing rests.
 */
export function startLiveAnalysis(editor: Editor, startWorker: StartWorker): void {
  let newest: Job;
  let shown = { revision: -1, final: false };
  let finals: { placement: Placement; layout: Layout }[] = [];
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
    (api, { floorplan, layout }) => api.analyzeWiring(floorplan, layout),
    ({ floorplan, layout }, wiring) => editor.setState({ wired: { floorplan, layout, wiring }, failure: null }),
    (failure) => editor.setState({ wired: null, failure }),
  );

  const show = (job: Job, layout: Layout, final: boolean): void => {
    if (job.revision < shown.revision || (job.revision === shown.revision && shown.final)) return;
    shown = { revision: job.revision, final };
    editor.setState({
      laidOut: { floorplan: job.floorplan, layout },
      ...(final && job === newest && { refinement: 'done' }),
    });
    wirings.submit({ ...job, layout });
    if (!final) return;
    const placement = placementOf(job.floorplan);
    finals = [{ placement, layout }, ...finals.filter((entry) => entry.layout !== layout)].slice(0, REMEMBERED);
  };

  const drafts = stage<Job, Layout>(
    (api, { floorplan }) => {
      const draftFrom: readonly Line[] = editor.getState().laidOut?.layout.planted ?? [];
      return api.analyzeLayout(placementOf(floorplan), { draftFrom });
    },
    // Without a cycle there is nothing left to search for.
    (job, layout) => show(job, layout, !layout.switchboxes.length && !layout.overridden),
    (failure) => editor.setState({ laidOut: null, wired: null, failure }),
  );

  const searches = stage<Job, Layout>(
    (api, { floorplan }) => api.analyzeLayout(placementOf(floorplan)),
    (job, layout) => show(job, layout, true),
    () => editor.setState({ refinement: 'stopped' }),
  );

  const submit = (): void => {
    const { floorplan, present } = editor.getState();
    newest = { revision: (newest?.revision ?? 0) + 1, drawing: present.drawing, floorplan };
    const known = finals.find(({ placement }) => samePlacement(placement, floorplan));
    if (known) show(newest, known.layout, true);
    else {
      editor.setState({ refinement: 'waiting' });
      drafts.submit(newest);
    }
  };

  editor.subscribe((state, before) => {
    if (state.floorplan !== before.floorplan) submit();
    if (state.refinement !== before.refinement) {
      if (editor.getState().refinement === 'running') searches.submit(newest);
      else searches.cancel();
    }
    if (state.floorplan !== before.floorplan || state.present !== before.present) restThenSearch();
  });

  function restThenSearch(): void {
    clearTimeout(restTimer);
    restTimer = setTimeout(() => {
      const state = editor.getState();
      // A search from scratch may move any wall, which must not happen under a drag.
      if (state.refinement === 'waiting' && !isInGesture(state)) editor.setState({ refinement: 'running' });
    }, REST_MILLISECONDS);
  }

  submit();
  restThenSearch();
}
