import type { Layout, Wiring } from '../core/layout.ts';
import type { Wired } from '../core/rewire.ts';
import type { ShownWiring, Wanted } from '../worker/wire-chip.ts';
import { breakAfterWiring, isHuge, isRewired, isSlowToWire, pauseFor } from './pacing.ts';
import type { Job, StartStage } from './stage.ts';
import { type Editor, isInGesture } from './store.ts';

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

export interface WiringJob extends Job {
  layout: Layout;
}

export interface LiveWiring {
  /** Ends what an edit makes pointless. After one that is `sweeping`, no earlier route is kept. */
  onEdit(sweeping: boolean): void;
  /** Gets quick routes for new walls, unless their final ones are `known`. */
  follow(job: WiringJob, isNewest: boolean, known?: Wiring): void;
  /** Gets the final routes, unless they are on show. */
  refine(job: WiringJob): void;
  stopRefining(): void;
}

/** The quick routes and the final routes, each from a worker of its own. */
export function startLiveWiring(
  editor: Editor,
  stage: StartStage,
  onRefined: (layout: Layout, wiring: Wiring) => void,
): LiveWiring {
  let pauseTimer: ReturnType<typeof setTimeout> | undefined;
  /** The revision whose final routes are on show. */
  let refinedAt = 0;
  /** What the next quick routes are to be patched from, if not from the last. */
  let nextBase: Wired | null | undefined;

  const wanted = (): Wanted => {
    const { widths, channelGraph } = editor.getState().preferences;
    return { widths, channelGraph };
  };

  const quick = stage<WiringJob, Wiring>({
    async call(api, { floorplan, layout }, brief) {
      const base = nextBase;
      nextBase = undefined;
      if (!isRewired(floorplan)) return api.wireChip(brief(floorplan), layout, { ...wanted(), quick: true });
      if (base !== undefined) await api.rewireFrom(base?.layout, base?.wiring);
      return api.rewireChip(brief(floorplan), layout, wanted());
    },
    onResult({ floorplan, layout, revision }, wiring) {
      if (revision > refinedAt) editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
    },
    onGivingUp: (failure) => editor.setState({ wired: null, failure }),
    breakAfter: breakAfterWiring,
  });

  const showRefined = ({ floorplan, layout, revision }: WiringJob, wiring: ShownWiring): void => {
    refinedAt = revision;
    const { critical, channelGraph, ...bare } = wiring;
    nextBase = { layout, wiring: bare };
    editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
  };

  const final = stage<WiringJob, Wiring>({
    call: (api, { floorplan, layout }) => api.wireChip(floorplan, layout, { ...wanted(), quick: false }),
    onResult(job, wiring) {
      onRefined(job.layout, wiring);
      if (isHuge(job.floorplan)) final.retire();
      showRefined(job, wiring);
    },
    onGivingUp: (failure) => editor.setState({ failure }),
  });

  return {
    onEdit(sweeping) {
      if (sweeping) nextBase = null;
      clearTimeout(pauseTimer);
      final.cancel();
    },
    follow(job, isNewest, known) {
      const { floorplan, revision } = job;
      refinedAt = Math.min(refinedAt, revision - 1);
      clearTimeout(pauseTimer);
      if (known) showRefined(job, known);
      else if (isHuge(floorplan) && !floorplan.nets.length) showRefined(job, NO_WIRING);
      else if (!isInGesture(editor.getState()) || !isSlowToWire(floorplan)) quick.submit(job);
      else if (isNewest) pauseTimer = setTimeout(() => quick.submit(job), pauseFor(floorplan));
    },
    refine(job) {
      if (refinedAt < job.revision && job.floorplan.nets.length) final.submit(job);
    },
    stopRefining: () => final.cancel(),
  };
}
