import { type Layout, type Wiring, wiringBreaksTies } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { FinalResults, placementOf } from './final-results.ts';
import { startLiveWiring } from './live-wiring.ts';
import { breakAfterDraft, isHuge, REST_MILLISECONDS, rehearsalStep } from './pacing.ts';
import { type Job, type StartWorker, stagesFor } from './stage.ts';
import { type Editor, isInGesture, isSettled } from './store.ts';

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
  let rehearsed = 0;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  const stage = stagesFor(editor, startWorker);
  const wiring = startLiveWiring(editor, stage, {
    onRefined: (layout, refined) => finals.addWiring(layout, refined),
    onDone: rehearse,
  });

  const isResting = (): boolean => rested && shown.revision === newest.revision;

  /** Hands the walls to the two-phase router, once they are the last that this floorplan will get. */
  const refineRoutes = (): void => {
    const state = editor.getState();
    if (isResting() && isSettled(state) && state.laidOut) wiring.refine({ ...newest, layout: state.laidOut.layout });
  };

  const show = (job: Job, layout: Layout, final: boolean, known?: Wiring): void => {
    if (job.revision < shown.revision || (job.revision === shown.revision && shown.final)) return;
    shown = { revision: job.revision, final };
    editor.setState({
      laidOut: { floorplan: job.floorplan, layout },
      ...(final && job === newest && { refinement: 'done' }),
    });
    wiring.follow({ ...job, layout }, job.revision === newest.revision, known);
    refineRoutes();
    if (final) {
      nextBase = layout;
      finals.add(job.floorplan, layout, known);
    }
    rehearse();
  };

  const drafts = stage<Job, Layout | null>({
    call(api, { floorplan, isRehearsal }, brief) {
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
    onResult(job, layout) {
      if (!layout) return;
      if (job.isRehearsal) {
        // Walls that are made anew become the worker's base, which made-up ones must not stay.
        if (!layout.patched && nextBase === undefined) nextBase = editor.getState().laidOut?.layout;
        if (job.revision === newest.revision) wiring.rehearse({ ...job, layout });
        return rehearse();
      }
      if (isHuge(job.floorplan) && !layout.patched) {
        drafts.retire();
        if (nextBase === undefined && job === newest) nextBase = layout;
      }
      show(job, layout, isFinalDraft(job.floorplan, layout));
    },
    onGivingUp: (failure) => editor.setState({ laidOut: null, wired: null, failure }),
    breakAfter: breakAfterDraft,
  });

  /** Drafts the next floorplan of the rehearsal, if no edit is waiting. */
  function rehearse(): void {
    if (!isResting() || !drafts.isIdle || wiring.holdsRehearsal(newest)) return;
    const floorplan = rehearsalStep(newest.floorplan, rehearsed);
    if (!floorplan) return;
    rehearsed++;
    drafts.submit({ ...newest, floorplan, isRehearsal: true });
  }

  const searches = stage<Job, Layout>({
    call: (api, { floorplan }) => api.analyzeLayout(placementOf(floorplan)),
    onResult(job, layout) {
      if (isHuge(job.floorplan)) searches.retire();
      show(job, layout, true);
    },
    onGivingUp: () => editor.setState({ refinement: 'stopped' }),
  });

  const submit = (): void => {
    const { floorplan, present } = editor.getState();
    const isSweeping = present.drawing !== newest?.drawing || floorplan.settings !== newest.floorplan.settings;
    if (isSweeping || floorplan.overrides !== newest.floorplan.overrides) nextBase = null;
    newest = { revision: (newest?.revision ?? 0) + 1, drawing: present.drawing, floorplan };
    rested = false;
    wiring.onEdit(newest, isSweeping);
    const known = finals.find(floorplan);
    if (known) show(newest, known.layout, true, known.wiring);
    else {
      if (editor.getState().refinement !== 'waiting') editor.setState({ refinement: 'waiting' });
      drafts.submit(newest);
    }
  };

  editor.subscribe((state, before) => {
    if (state.floorplan !== before.floorplan) submit();
    if (state.refinement !== before.refinement) {
      const { refinement } = editor.getState();
      if (refinement === 'running') {
        wiring.stopRefining();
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
