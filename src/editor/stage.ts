import type { Floorplan } from '../core/model/floorplan.ts';
import { LatestOnly, type Runner } from '../worker/latest-only.ts';
import type { AnalysisCall } from '../worker/start-worker.ts';
import { notify } from './notices.ts';
import { type Editor, isInGesture } from './store.ts';

export interface Job {
  /** Rises with each state of the floorplan. */
  revision: number;
  drawing: string;
  floorplan: Floorplan;
  /** Set on a job that is run only for practice. */
  isRehearsal?: boolean;
}

export type StartWorker = <Input, Result>(
  call: AnalysisCall<Input, Result>,
  onDeath: (cause: string) => void,
) => Runner<Input, Result>;

interface Stage<Input, Result> {
  call: AnalysisCall<Input, Result>;
  onResult(job: Input, result: Result): void;
  onGivingUp(cause: string): void;
  /** The milliseconds between two jobs in a gesture. */
  breakAfter?(floorplan: Floorplan): number;
}

export type StartStage = <Input extends Job, Result>(stage: Stage<Input, Result>) => LatestOnly<Input, Result>;

/** Makes the stages of the live analysis. Each has a worker, and drops the results for a drawing that has been left. */
export const stagesFor =
  (editor: Editor, startWorker: StartWorker): StartStage =>
  ({ call, onResult, onGivingUp, breakAfter }) =>
    new LatestOnly({
      start: (onDeath) => startWorker(call, onDeath),
      onResult: (job, result) => job.drawing === editor.getState().present.drawing && onResult(job, result),
      breakAfter: ({ floorplan }) => (breakAfter && isInGesture(editor.getState()) ? breakAfter(floorplan) : 0),
      onFailure(cause, retrying) {
        if (retrying)
          notify(editor, 'warning', 'The analysis worker failed and was restarted. Your drawing is safe.', [cause]);
        else onGivingUp(cause);
      },
    });
