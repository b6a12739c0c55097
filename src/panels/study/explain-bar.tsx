import { type ReactNode, useCallback, useEffect, useMemo } from 'react';
import type { Layout } from '../../core/layout.ts';
import type { Floorplan } from '../../core/model/floorplan.ts';
import type { Step } from '../../core/steps.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { placementOf } from '../../editor/final-results.ts';
import { goToStep, withRun } from '../../editor/study/explain.ts';
import { narrate } from '../../editor/study/narrate.ts';
import { placeOf, pseudocodeFor } from '../../editor/study/pseudocode.ts';
import { runOf } from '../../editor/study/run.ts';
import type { Run } from '../../editor/study/state.ts';
import type { AnalysisCall } from '../../worker/start-worker.ts';
import { CloseButton } from '../controls/close-button.tsx';
import { Player } from '../controls/player.tsx';
import { useJob } from '../controls/use-job.ts';

const record: AnalysisCall<Floorplan, { layout: Layout; steps: Step[] }> = (api, floorplan) =>
  api.recordLayout(placementOf(floorplan));

function Steps({ run, index }: { run: Run; index: number }): ReactNode {
  const { editor } = useApp();
  const go = useCallback((to: number) => goToStep(editor, to), [editor]);
  const code = useMemo(() => pseudocodeFor(run.floorplan.settings), [run]);
  const starts = useMemo(() => {
    const phases = run.steps.map((step) => placeOf(code, step).phase);
    return code.map((_, phase) => phases.indexOf(phase));
  }, [run, code]);
  const { phase, line } = placeOf(code, run.steps[index]);
  return (
    <>
      <div className="explain-main">
        <Player noun="step" index={index} count={run.steps.length} onGo={go} />
        <p className="sentence" role="status" aria-label="Step">
          {narrate(run, index).text}
        </p>
        <fieldset className="chips" aria-label="Phases">
          {code.map(
            ({ name }, other) =>
              starts[other] >= 0 && (
                <button
                  key={name}
                  type="button"
                  className="chip"
                  aria-current={other === phase}
                  onClick={() => go(starts[other])}
                >
                  {name}
                </button>
              ),
          )}
        </fieldset>
      </div>
      <ol className="pseudocode" aria-label="Pseudocode">
        {code[phase].lines.map(([text], other) => (
          <li key={text} aria-current={other === line}>
            {text}
          </li>
        ))}
      </ol>
    </>
  );
}

/** The step-through. It records the real analysis again after each edit. */
export function ExplainBar(): ReactNode {
  const { editor } = useApp();
  const explain = useEditorState((state) => state.explain);
  const { done, failure } = useJob(
    record,
    useEditorState(({ present }) => present.floorplan),
  );
  const isWaiting = !explain?.run;
  useEffect(() => {
    const { explain: now, present } = editor.getState();
    if (done?.job === present.floorplan && now && (isWaiting || now.run?.floorplan !== done.job))
      editor.setState({ explain: withRun(now, runOf(done.job, done.result)) });
  }, [editor, done, isWaiting]);
  return (
    <section className="dock-bar explain" aria-label="Step-through">
      {explain?.run ? (
        <Steps run={explain.run} index={explain.index} />
      ) : (
        <p className="sentence">{failure ? `The run failed: ${failure}` : 'Recording the run…'}</p>
      )}
      <CloseButton label="Close the step-through" onClick={() => editor.setState({ explain: null })} />
    </section>
  );
}
