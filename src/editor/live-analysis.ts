import { type Layout, type Wiring, wiringBreaksTies } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { LatestOnly, type Runner } from '../worker/latest-only.ts';
import type { AnalysisCall } from '../worker/start-worker.ts';
import type { wireChip } from '../worker/wire-chip.ts';
import { FinalResults, placementOf } from './final-results.ts';
import { notify } from './notices.ts';
import { breakAfter, isHuge, isSlowToWire, pauseFor, REST_MILLISECONDS, rehearsalStep } from './pacing.ts';
import { type Editor, isInGesture, isSettled } from './store.ts';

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

interface Job {
  /** Rises with each state of the floorplan. */
  revision: number;
  drawing: string;
  floorplan: Floorplan;
  /** Set on a draft that is made only for practice. */
  isRehearsal?: boolean;
}

type StartWorker = <Input, Result>(
  call: AnalysisCall<Input, Result>,
  onDeath: (cause: string) => void,
) => Runner<Input, Result>;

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
  const finals = new FinalResults();
  let rested = false;
  /** What the next draft is to be patched from, if not from the same as the last. */
  let nextBase: Layout | null | undefined;
  let wiringTimer: ReturnType<typeof setTimeout> | undefined;
  /** The revision whose final routes are on show. */
  let refinedAt = 0;
  let rehearsed = 0;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  const stage = <Input extends Job, Result>(
    call: AnalysisCall<Input, Result>,
    onResult: (job: Input, result: Result) => void,
    onGivingUp: (cause: string) => void,
  ): LatestOnly<Input, Result> =>
    new LatestOnly<Input, Result>({
      start: (onDeath) => startWorker(call, onDeath),
      onResult: (job, result) => job.drawing === newest.drawing && onResult(job, result),
      breakAfter: ({ floorplan }) => (isInGesture(editor.getState()) ? breakAfter(floorplan) : 0),
      onFailure(cause, retrying) {
        if (retrying)
          notify(editor, 'warning', 'The analysis worker failed and was restarted. Your drawing is safe.', [cause]);
        else onGivingUp(cause);
      },
    });

  const wanted = (quick: boolean): Parameters<typeof wireChip>[2] => {
    const { widths, channelGraph } = editor.getState().preferences;
    return { quick, widths, channelGraph };
  };

  const wirings = stage<Job & { layout: Layout }, Wiring>(
    (api, { floorplan, layout }, brief) => api.wireChip(brief(floorplan), layout, wanted(true)),
    ({ floorplan, layout, revision }, wiring) =>
      revision > refinedAt && editor.setState({ wired: { floorplan, layout, wiring }, failure: null }),
    (failure) => editor.setState({ wired: null, failure }),
  );

  const wire = (job: Job & { layout: Layout }): void => {
    clearTimeout(wiringTimer);
    if (!isInGesture(editor.getState()) || !isSlowToWire(job.floorplan)) wirings.submit(job);
    else if (job.revision === newest.revision)
      wiringTimer = setTimeout(() => wirings.submit(job), pauseFor(job.floorplan));
  };

  const showRefined = ({ floorplan, revision }: Job, layout: Layout, wiring: Wiring): void => {
    refinedAt = revision;
    editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
  };

  const routings = stage<Job & { layout: Layout }, Wiring>(
    (api, { floorplan, layout }) => api.wireChip(floorplan, layout, wanted(false)),
    (job, wiring) => {
      finals.addWiring(job.layout, wiring);
      if (isHuge(job.floorplan)) routings.retire();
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
    else if (isHuge(job.floorplan) && !job.floorplan.nets.length) showRefined(job, layout, NO_WIRING);
    else wire({ ...job, layout });
    refineRoutes();
    if (final) {
      nextBase = layout;
      finals.add(job.floorplan, layout, wiring);
    }
    rehearse();
  };

  const drafts = stage<Job, Layout | null>(
    (api, { floorplan, isRehearsal }, brief) => {
      const [before, base] = [editor.getState().laidOut?.layout, nextBase];
      nextBase = undefined;
      const turned = (wiringBreaksTies(floorplan) && before?.turned) || [];
      // A patch has the planted lines of its base, which the worker holds.
      const planted = before?.patched && base === undefined ? undefined : (before?.planted ?? []);
      // Only Cai's construction reads the nets in a draft, and they take long to send.
      const wires = floorplan.settings.construction === 'cai' ? {} : { nets: [], pads: [] };
      const draft = api.draftLayout(brief({ ...placementOf(floorplan), ...wires }), { planted, turned }, base);
      // The failure of a made-up edit is no news to the user. The rehearsal just breaks off.
      return isRehearsal ? draft.catch(() => null) : draft;
    },
    (job, layout) => {
      if (!layout) return;
      if (job.isRehearsal) {
        // Walls that are made anew become the worker's base, which made-up ones must not stay.
        if (!layout.patched && nextBase === undefined) nextBase = editor.getState().laidOut?.layout;
        return rehearse();
      }
      if (isHuge(job.floorplan) && !layout.patched) {
        drafts.retire();
        if (nextBase === undefined && job === newest) nextBase = layout;
      }
      show(job, layout, isFinalDraft(job.floorplan, layout));
    },
    (failure) => editor.setState({ laidOut: null, wired: null, failure }),
  );

  /** Drafts the next floorplan of the rehearsal, if no edit is waiting. */
  function rehearse(): void {
    if (!rested || shown.revision !== newest.revision || !drafts.isIdle) return;
    const floorplan = rehearsalStep(newest.floorplan, rehearsed);
    if (!floorplan) return;
    rehearsed++;
    drafts.submit({ ...newest, floorplan, isRehearsal: true });
  }

  const searches = stage<Job, Layout>(
    (api, { floorplan }) => api.analyzeLayout(placementOf(floorplan)),
    (job, layout) => {
      if (isHuge(job.floorplan)) searches.retire();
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
    const known = finals.find(floorplan);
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
      rehearse();
    }, REST_MILLISECONDS);
  }

  submit();
  restThenSearch();
}
