import type { Layout, Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { LatestOnly } from '../worker/latest-only.ts';
import { startWorker } from '../worker/start-worker.ts';
import { notify } from './notices.ts';
import type { Editor } from './store.ts';

interface LayoutJob {
  drawing: string;
  floorplan: Floorplan;
}

interface WiringJob extends LayoutJob {
  layout: Layout;
}

/** Analyses every state of the floorplan. Each stage has its own worker, so slow wiring never holds up the walls. */
export function startLiveAnalysis(editor: Editor): void {
  const isCurrent = ({ drawing }: LayoutJob): boolean => drawing === editor.getState().present.drawing;
  const onFailure = (cause: string, retrying: boolean, cleared: { laidOut?: null; wired: null }): void => {
    if (retrying)
      notify(editor, 'warning', 'The analysis worker failed and was restarted. Your drawing is safe.', [cause]);
    else editor.setState({ ...cleared, failure: cause });
  };

  const wiring = new LatestOnly<WiringJob, Wiring>({
    start: (onDeath) => startWorker((api, { floorplan, layout }) => api.analyzeWiring(floorplan, layout), onDeath),
    onResult(job, result) {
      if (isCurrent(job))
        editor.setState({ wired: { floorplan: job.floorplan, layout: job.layout, wiring: result }, failure: null });
    },
    onFailure: (cause, retrying) => onFailure(cause, retrying, { wired: null }),
  });

  const layouts = new LatestOnly<LayoutJob, Layout>({
    start: (onDeath) =>
      startWorker(
        (api, { floorplan: { blocks, trackPitch, settings } }) => api.analyzeLayout({ blocks, trackPitch, settings }),
        onDeath,
      ),
    onResult(job, layout) {
      if (!isCurrent(job)) return;
      editor.setState({ laidOut: { floorplan: job.floorplan, layout } });
      wiring.submit({ ...job, layout });
    },
    onFailure: (cause, retrying) => onFailure(cause, retrying, { laidOut: null, wired: null }),
  });

  const submit = (): void => {
    const { floorplan, present } = editor.getState();
    layouts.submit({ drawing: present.drawing, floorplan });
  };
  editor.subscribe((state, before) => {
    if (state.floorplan !== before.floorplan) submit();
  });
  submit();
}
