import { Eraser, Footprints, GraduationCap, ListChecks, Network, Presentation, Printer } from 'lucide-react';
import { commit } from '../history.ts';
import type { Editor } from '../store.ts';
import { startExercise } from '../study/answering.ts';
import { goToStep, openExplain } from '../study/explain.ts';
import type { ExerciseKind, GraphView } from '../study/state.ts';
import type { Command } from './command.ts';

export const EXERCISE_NAMES: Record<ExerciseKind, string> = {
  switchboxes: 'Pick the switchboxes',
  order: 'Order the channels',
  nets: 'Order the nets',
};

export const VIEW_NAMES: Record<GraphView, string> = {
  precedence: 'Precedence graph',
  weighted: 'Weighted graph',
  cyclic: 'Cyclic graph',
  patterns: 'k-cycle intersection graph',
  dual: 'Facial-cycle dual and cover table',
  hierarchy: 'Hierarchy tree',
  cycles: 'Cycles and evidence',
  methods: 'Two methods side by side',
};

/** A clicker turns the pages of a lesson, or else the steps of the run. */
function turnPage(editor: Editor, by: 1 | -1): void {
  const { lesson, explain } = editor.getState();
  if (lesson) void import('../study/lesson-player.ts').then(({ turnLessonPage }) => turnLessonPage(editor, by));
  else if (explain) goToStep(editor, explain.index + by);
  else openExplain(editor);
}

const paging = (id: string, label: string, key: string, by: 1 | -1): Command => ({
  id,
  label,
  keys: [key],
  repeats: true,
  needs: 'open a lesson or Explain',
  enabled: ({ lesson, explain, presenting, exercise }) => Boolean(lesson ?? explain) || (presenting && !exercise),
  run: (editor) => turnPage(editor, by),
});

/** For what would give the answer away. */
const NOT_IN_EXERCISE: Pick<Command, 'needs' | 'enabled'> = {
  needs: 'leave the exercise',
  enabled: ({ exercise }) => !exercise,
};

export const STUDY_COMMANDS: Command[] = [
  {
    id: 'explain',
    label: 'Explain',
    keywords: 'step through play',
    icon: Footprints,
    keys: ['E'],
    ...NOT_IN_EXERCISE,
    checked: ({ explain }) => explain !== null,
    run: (editor) => (editor.getState().explain ? editor.setState({ explain: null }) : openExplain(editor)),
  },
  paging('page.next', 'Step forward', 'PageDown', 1),
  paging('page.previous', 'Step back', 'PageUp', -1),
  {
    id: 'graphs',
    label: 'Graphs and cycles',
    icon: Network,
    keys: ['G'],
    ...NOT_IN_EXERCISE,
    checked: ({ pane }) => pane !== null,
    run: (editor) => editor.setState(({ pane }) => ({ pane: pane ? null : { view: 'precedence' }, proposal: null })),
  },
  ...Object.entries(VIEW_NAMES).map(
    ([view, label]): Command => ({
      id: `view.${view}`,
      label,
      ...NOT_IN_EXERCISE,
      run: (editor) => editor.setState({ pane: { view: view as GraphView }, proposal: null }),
    }),
  ),
  {
    id: 'overrides.clear',
    label: 'Clear all overrides',
    icon: Eraser,
    needs: 'there are none',
    enabled: ({ floorplan }) => floorplan.overrides.length > 0,
    run: (editor) => commit(editor, 'Clear overrides', { ...editor.getState().floorplan, overrides: [] }),
  },
  {
    id: 'dialog.learn',
    label: 'Lessons and examples',
    keywords: 'gallery learn teach',
    icon: GraduationCap,
    run: (editor) => editor.setState({ dialog: 'learn' }),
  },
  ...Object.entries(EXERCISE_NAMES).map(
    ([kind, label]): Command => ({
      id: `exercise.${kind}`,
      label,
      keywords: 'exercise',
      icon: ListChecks,
      run: (editor) => startExercise(editor, kind as ExerciseKind),
    }),
  ),
  {
    id: 'dialog.worksheet',
    label: 'Worksheet',
    keywords: 'print answer sheet',
    icon: Printer,
    run: (editor) => editor.setState({ dialog: 'worksheet' }),
  },
  {
    id: 'present',
    label: 'Present',
    icon: Presentation,
    keys: ['Alt+Z'],
    checked: ({ presenting }) => presenting,
    run: (editor) => editor.setState(({ presenting }) => ({ presenting: !presenting })),
  },
];
