import { clamp } from '../../core/model/geometry.ts';
import type { Editor } from '../store.ts';
import type { Explain, ExplainStep, Run } from './state.ts';

/** Shows a run, at the step that was asked for, or else at the one that is most like the step shown before an edit. */
export function withRun({ run: before, index, seek }: Explain, run: Run): Explain {
  const type = seek ?? before?.steps[index].type ?? 'start';
  const earlier = seek || !before ? 0 : before.steps.slice(0, index).filter((step) => step.type === type).length;
  const alike = [...run.steps.keys()].filter((at) => run.steps[at].type === type);
  return { run, index: alike[Math.min(earlier, alike.length - 1)] ?? Math.min(index, run.steps.length - 1) };
}

export function openExplain(editor: Editor, seek?: ExplainStep['type']): void {
  editor.setState(({ explain }) => {
    const wanted = { run: null, index: 0, ...explain, seek };
    return { exercise: null, explain: wanted.run ? withRun(wanted, wanted.run) : wanted };
  });
}

export function goToStep(editor: Editor, index: number): void {
  editor.setState(({ explain }) =>
    explain?.run ? { explain: { run: explain.run, index: clamp(index, 0, explain.run.steps.length - 1) } } : {},
  );
}
