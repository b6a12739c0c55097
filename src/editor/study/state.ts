import type { Layout } from '../../core/layout.ts';
import type { Box, Line, Point } from '../../core/model/geometry.ts';
import type { Arc } from '../../core/precedence/digraph.ts';
import type { Step } from '../../core/steps.ts';
import type { NamedJunction } from '../../formats/junction-json.ts';
import type { LayoutResult, RegionRef } from '../selection.ts';
import type { Preferences, Snapshot } from '../store.ts';

/** Things that are lit together, on the canvas and in every view. Numbers are regions. */
export interface Spot {
  regions?: readonly number[];
  cycles?: readonly (readonly number[])[];
  arcs?: readonly Arc[];
  lines?: readonly Line[];
  boxes?: readonly Box[];
  points?: readonly Point[];
}

/** The steps that an analysis reported, between a few that mark its start, the naming of the regions and its end. */
export type ExplainStep = Step | { type: 'start' | 'regions-named' | 'done' };

export interface Run extends LayoutResult {
  steps: ExplainStep[];
  /** What a step lights. It comes with the run, so that the narration loads only with Explain. */
  spotAt(index: number): Spot;
}

export interface Explain {
  run: Run | null;
  index: number;
  /** The kind of step to go to once there is a run. */
  seek?: ExplainStep['type'];
}

export type ExerciseKind = 'switchboxes' | 'order' | 'nets';

export interface Exercise {
  kind: ExerciseKind;
  /** Regions or nets, as they were picked. They count only for the layout that they were picked on. */
  answer: number[];
  layout: Layout | null;
  verdict: { right: boolean; text: string; spot: Spot; nets?: readonly number[] } | null;
}

export const GRAPH_VIEWS = [
  'precedence',
  'weighted',
  'cyclic',
  'patterns',
  'dual',
  'hierarchy',
  'cycles',
  'methods',
] as const;
export type GraphView = (typeof GRAPH_VIEWS)[number];

export type JunctionSketch = NamedJunction;

/** What the wide pane shows in place of the side panel. */
export type Pane =
  | { view: GraphView }
  | { view: 'junction'; base: RegionRef; end: 0 | 1 }
  | { view: 'sketch'; sketch: JunctionSketch; quota: number | null };

export interface OpenLesson {
  id: string;
  step: number;
  /** The ids of the regions that the step points out. */
  light: readonly string[];
  /** What the user had before it began. */
  before: { snapshot: Snapshot; overlays: Partial<Preferences> };
}

/** The parts of the editor's state that serve teaching and debugging. */
export interface StudyState {
  explain: Explain | null;
  exercise: Exercise | null;
  lesson: OpenLesson | null;
  pane: Pane | null;
  presenting: boolean;
}

export const NO_STUDY: StudyState = { explain: null, exercise: null, lesson: null, pane: null, presenting: false };
