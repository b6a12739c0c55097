import type { Layout } from '../../core/layout.ts';
import type { Box, Line } from '../../core/model/geometry.ts';
import { memoLast, memoWeak } from '../memo.ts';
import type { LayoutResult } from '../selection.ts';
import type { Exercise, Run, StudyState } from './state.ts';

export interface Mark {
  /** An `open` region is not decided yet, and a `ruled-out` one can no longer become a switchbox. */
  tone: 'open' | 'ruled-out' | 'channel' | 'switchbox';
  /** Its order, or its weight. */
  note?: string;
}

/** What is drawn in place of the overlays, while they are being built up step by step or left for the user to find. */
export interface Slate {
  /** Null before the walls are settled. */
  laidOut: LayoutResult | null;
  marks: Mark[];
  /** How many of the layout's arcs are shown. */
  arcs: number;
  walls: { line: Line; planted: boolean }[];
  rooms: Box[];
  /** Lines that may become walls. */
  guides: readonly Line[];
}

const straightened = memoWeak(
  ({ floorplan, layout }: LayoutResult): LayoutResult => ({ floorplan, layout: { ...layout, shaping: null } }),
);

const openMarks = ({ regions }: Layout): Mark[] => regions.map(() => ({ tone: 'open' }));

const slateOfRun = memoLast((run: Run, index: number): Slate => {
  const slate: Slate = { laidOut: null, marks: openMarks(run.layout), arcs: 0, walls: [], rooms: [], guides: [] };
  const { marks } = slate;
  for (const step of run.steps.slice(0, index + 1)) {
    if (step.type === 'edges-extended' || step.type === 'lines-merged') slate.guides = step.lines;
    else if (step.type === 'crossing-weighed') slate.guides = [];
    else if (step.type === 'through-cut' || step.type === 'slice-chosen')
      slate.walls.push({ line: step.wall, planted: false });
    else if (step.type === 'line-planted' || step.type === 'line-drawn')
      slate.walls.push({ line: step.line, planted: step.type === 'line-planted' });
    else if (step.type === 'rooms-grown') slate.rooms = slate.rooms.concat(step.rooms);
    else if (step.type === 'regions-named')
      Object.assign(slate, { laidOut: straightened(run), walls: [], rooms: [], guides: [] });
    else if (step.type === 'arc') slate.arcs++;
    else if (step.type === 'minimal-cycles')
      for (const [region, weight] of step.weights.entries()) marks[region].note = weight ? `w${weight}` : undefined;
    else if (step.type === 'contracted' || step.type === 'channel-forced') marks[step.region] = { tone: 'ruled-out' };
    else if (step.type === 'stacked') marks[step.region] = { tone: 'channel', note: '…' };
    else if (step.type === 'ordered')
      marks[step.region] = { tone: step.from === 'switchboxes' ? 'switchbox' : 'channel', note: String(step.order) };
    else if (step.type === 'switchbox' || step.type === 'switchbox-exchanged') {
      marks[step.region] = { tone: 'switchbox' };
      if ('longer' in step) marks[step.longer] = { tone: 'ruled-out' };
    }
  }
  return slate;
});

/** The answer so far, which an edit of the floorplan wipes. */
export const answerOf = ({ answer, layout }: Exercise, laidOut: LayoutResult | null): number[] =>
  layout === laidOut?.layout ? answer : [];

const slateOfExercise = memoLast((exercise: Exercise, laidOut: LayoutResult): Slate => {
  const marks = openMarks(laidOut.layout);
  const answer = answerOf(exercise, laidOut);
  for (const region of exercise.kind === 'switchboxes'
    ? answer
    : exercise.kind === 'order'
      ? laidOut.layout.switchboxes
      : [])
    marks[region] = { tone: 'switchbox' };
  if (exercise.kind === 'order')
    for (const [place, region] of answer.entries()) marks[region] = { tone: 'channel', note: String(place + 1) };
  return { laidOut: straightened(laidOut), marks, arcs: 0, walls: [], rooms: [], guides: [] };
});

/** Null while the real overlays show, as they do again at the end of a run. */
export function slateOf({ explain, exercise, laidOut }: StudyState & { laidOut: LayoutResult | null }): Slate | null {
  if (exercise && laidOut) return slateOfExercise(exercise, laidOut);
  return explain?.run && explain.index < explain.run.steps.length - 1 ? slateOfRun(explain.run, explain.index) : null;
}
