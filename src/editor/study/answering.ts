import type { Editor } from '../store.ts';
import { answerOf } from './slate.ts';
import type { ExerciseKind } from './state.ts';

export function startExercise(editor: Editor, kind: ExerciseKind): void {
  editor.setState({
    exercise: { kind, answer: [], layout: null, verdict: null },
    explain: null,
    pane: null,
    tool: 'select',
    selection: { blocks: [], pads: [] },
  });
}

/** Adds a region or a net to the answer, or takes it out again. */
export function pick(editor: Editor, item: number): void {
  const { exercise, laidOut } = editor.getState();
  if (!exercise || !laidOut || (exercise.kind === 'order' && laidOut.layout.switchboxes.includes(item))) return;
  const before = answerOf(exercise, laidOut);
  const answer = before.includes(item) ? before.filter((other) => other !== item) : [...before, item];
  editor.setState({ exercise: { ...exercise, answer, layout: laidOut.layout, verdict: null } });
}
