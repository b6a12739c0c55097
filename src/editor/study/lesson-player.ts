import { parseJunctionRows } from '../../formats/junction-rows.ts';
import { EXAMPLES } from '../../lessons/examples.ts';
import { LESSONS, type Lesson, type LessonStep } from '../../lessons/lessons.ts';
import { same, startDrawing } from '../history.ts';
import { NOTHING } from '../selection.ts';
import { ALL_OVERLAYS, type Editor, type Overlay, showOnly } from '../store.ts';
import { zoomToFit } from '../view.ts';
import { startExercise } from './answering.ts';
import { goToStep, openExplain } from './explain.ts';
import type { Pane } from './state.ts';

const ALWAYS_SHOWN: Overlay[] = ['channels', 'switchboxes', 'order'];

export const lessonById = (id: string): Lesson => LESSONS.find((lesson) => lesson.id === id) ?? LESSONS[0];

function paneOf({ pane, junction }: LessonStep): Pane | null {
  const parsed = junction && parseJunctionRows(junction.rows);
  if (parsed && 'value' in parsed) return { view: 'sketch', sketch: parsed.value, quota: junction.quota ?? null };
  return pane ? { view: pane } : null;
}

/** Shows one step of a lesson. Another floorplan is another drawing, so nothing that the user has made is ever replaced. */
export function showLessonStep(editor: Editor, id: string, index: number): void {
  const { example, steps } = lessonById(id);
  const step = steps[index];
  if (!step) return;
  const made = EXAMPLES[step.example ?? example].make();
  const floorplan = { ...made, settings: { ...made.settings, ...step.settings } };
  const { lesson, preferences, present } = editor.getState();
  const before = lesson?.before ?? {
    snapshot: present,
    overlays: Object.fromEntries(ALL_OVERLAYS.map((overlay) => [overlay, preferences[overlay]])),
  };
  if (!lesson || !same(floorplan, present.floorplan)) startDrawing(editor, 'Lesson', floorplan);
  editor.setState({
    lesson: { id, step: index, light: step.light ?? [], before },
    pane: paneOf(step),
    explain: null,
    exercise: null,
    selection: NOTHING,
    hover: null,
  });
  showOnly(editor, [...ALWAYS_SHOWN, ...(step.also ?? [])]);
  if (step.explain) openExplain(editor, step.explain);
  if (step.exercise) startExercise(editor, step.exercise);
  zoomToFit(editor);
}

/** Goes back to the drawing that was open before. Any change of drawing ends a lesson. */
export function endLesson(editor: Editor): void {
  const own = editor.getState().lesson?.before.snapshot;
  if (own) startDrawing(editor, 'Leave the lesson', own.floorplan, own.drawing);
}

/** Goes to the next step, on into the next lesson, and out of the last. */
export function continueLesson(editor: Editor, id: string, step: number): void {
  const lesson = lessonById(id);
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];
  if (step < lesson.steps.length - 1) showLessonStep(editor, id, step + 1);
  else if (following) showLessonStep(editor, following.id, 0);
  else endLesson(editor);
}

/** What a clicker does. A run that the step has opened is stepped through first. */
export function turnLessonPage(editor: Editor, by: 1 | -1): void {
  const { lesson, explain } = editor.getState();
  if (!lesson) return;
  const earlier = LESSONS[LESSONS.indexOf(lessonById(lesson.id)) - 1];
  const opening = lessonById(lesson.id).steps[lesson.step].explain;
  const first = explain?.run?.steps.findIndex(({ type }) => type === opening) ?? 0;
  if (explain?.run?.steps[explain.index + by] && explain.index + by >= first) goToStep(editor, explain.index + by);
  else if (by > 0) continueLesson(editor, lesson.id, lesson.step);
  else if (lesson.step > 0) showLessonStep(editor, lesson.id, lesson.step - 1);
  else if (earlier) showLessonStep(editor, earlier.id, earlier.steps.length - 1);
}
