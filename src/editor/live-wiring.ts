import type { Layout, Wiring } from '../core/layout.ts';
import type { Wired } from '../core/rewire.ts';
import type { ShownWiring, Wanted } from '../worker/wire-chip.ts';
import { breakAfterWiring, isHuge, isRewired, isSlowToWire, pauseFor } from './pacing.ts';
import type { Job, StartStage } from './stage.ts';
import { type Editor, isInGesture } from './store.ts';

const noWiring = (): Wiring => ({
  routes: [],
  loads: [],
  segments: [],
  densities: [],
  length: 0,
  overflow: 0,
  junctions: [],
  refined: true,
});

export interface WiringJob extends Job {
  layout: Layout;
}

export interface LiveWiring {
  /** Ends what an edit makes pointless. After one that is `sweeping`, no earlier route is kept. */
  onEdit(job: Job, sweeping: boolean): void;
  /** Gets quick routes for new walls, unless their final ones are `known`. */
  follow(job: WiringJob, isNewest: boolean, known?: Wiring): void;
  /** Gets the final routes, unless they are on show. */
  refine(job: WiringJob): void;
  stopRefining(): void;
  /** Whether the rehearsal has to wait. Patches are practised one by one, and from the final routes as in a drag. */
  holdsRehearsal(job: Job): boolean;
  /** Practises a patch on made-up walls, if a drag of this floorplan would need it. */
  rehearse(job: WiringJob): void;
}

interface WiringEvents {
  onRefined(layout: Layout, wiring: Wiring): void;
  /** Either worker has finished a job. */
  onDone(): void;
}

const isPractised = ({ floorplan }: Job): boolean => isRewired(floorplan) && !isSlowToWire(floorplan);

/** The quick routes and the final routes, each from a worker of its own. */
export function startLiveWiring(editor: Editor, stage: StartStage, { onRefined, onDone }: WiringEvents): LiveWiring {
  let pauseTimer: ReturnType<typeof setTimeout> | undefined;
  /** The revision whose final routes are on show. */
  let refinedAt = 0;
  /** What patches start from, from a revision on, and what the worker has built on it: real edits or made-up ones. */
  let base: { wired?: Wired; from: number; bears?: 'edits' | 'rehearsal' } = { from: 0 };

  const wanted = (): Wanted => {
    const { widths, channelGraph } = editor.getState().preferences;
    return { widths, channelGraph };
  };

  const quick = stage<WiringJob, Wiring | null>({
    async call(api, { floorplan, layout, revision, isRehearsal }, brief) {
      const { wired, from, bears } = base;
      // A job from before the base may still have been waiting, and nothing must be built on that.
      base.bears = isRehearsal ? 'rehearsal' : revision >= from ? 'edits' : undefined;
      if (!isRewired(floorplan)) return api.wireChip(brief(floorplan), layout, { ...wanted(), quick: true });
      if (!bears || bears !== base.bears) await api.rewireFrom(wired?.layout, wired?.wiring);
      const patch = api.rewireChip(brief(floorplan), layout, wanted());
      return isRehearsal ? patch.catch(() => null) : patch;
    },
    onResult({ floorplan, layout, revision, isRehearsal }, wiring) {
      if (!wiring) return;
      if (!isRehearsal && revision > refinedAt)
        editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
      onDone();
    },
    onGivingUp: (failure) => editor.setState({ wired: null, failure }),
    breakAfter: breakAfterWiring,
  });

  const showRefined = ({ floorplan, layout, revision }: WiringJob, wiring: ShownWiring): void => {
    refinedAt = revision;
    const { critical, channelGraph, ...bare } = wiring;
    base = { wired: { layout, wiring: bare }, from: revision + 1 };
    editor.setState({ wired: { floorplan, layout, wiring }, failure: null });
  };

  const final = stage<WiringJob, Wiring>({
    call: (api, { floorplan, layout }) => api.wireChip(floorplan, layout, { ...wanted(), quick: false }),
    onResult(job, wiring) {
      onRefined(job.layout, wiring);
      if (isHuge(job.floorplan)) final.retire();
      showRefined(job, wiring);
      onDone();
    },
    onGivingUp: (failure) => editor.setState({ failure }),
  });

  return {
    onEdit({ revision }, sweeping) {
      if (sweeping) base = { from: revision };
      clearTimeout(pauseTimer);
      final.cancel();
    },
    follow(job, isNewest, known) {
      const { floorplan, revision } = job;
      refinedAt = Math.min(refinedAt, revision - 1);
      clearTimeout(pauseTimer);
      if (known) showRefined(job, known);
      else if (isHuge(floorplan) && !floorplan.nets.length) showRefined(job, noWiring());
      else if (!isInGesture(editor.getState()) || !isSlowToWire(floorplan)) quick.submit(job);
      else if (isNewest) pauseTimer = setTimeout(() => quick.submit(job), pauseFor(floorplan));
    },
    refine(job) {
      if (refinedAt < job.revision && job.floorplan.nets.length) final.submit(job);
    },
    stopRefining: () => final.cancel(),
    holdsRehearsal: (job) => isPractised(job) && (refinedAt < job.revision || !quick.isIdle),
    rehearse(job) {
      if (isPractised(job) && refinedAt === job.revision && quick.isIdle) quick.submit(job);
    },
  };
}
