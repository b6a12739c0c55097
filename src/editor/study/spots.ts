import { mustPrecede, type SwitchboxReasons, whySwitchbox } from '../../core/debug/reasons.ts';
import { graphOf, type Layout } from '../../core/layout.ts';
import { goTo } from '../locate.ts';
import { memoLast, memoWeak } from '../memo.ts';
import { refsOf } from '../picture/scene.ts';
import { findRegion } from '../selection.ts';
import { type Editor, type EditorState, setHover } from '../store.ts';
import type { Spot } from './state.ts';

export const sharedGraphOf = memoWeak(graphOf);

/** Why a region is a switchbox, or what a channel waits for. */
export const reasonsOf = memoLast((layout: Layout, region: number): SwitchboxReasons | ReturnType<typeof mustPrecede> =>
  (layout.switchboxes.includes(region) ? whySwitchbox : mustPrecede)(sharedGraphOf(layout), layout.switchboxes, region),
);

function selectionSpot({ laidOut, selection }: EditorState): Spot {
  const region = findRegion(laidOut, selection.region);
  if (!laidOut || laidOut.layout.shaping || region === null) return {};
  const reasons = reasonsOf(laidOut.layout, region);
  return 'all' in reasons ? { regions: reasons.all } : { cycles: reasons.ownCycle ? [reasons.ownCycle] : [] };
}

/** What stays lit: for the step, the verdict or the lesson on show, or else for the selected region. */
export function standingSpot(state: EditorState): Spot {
  const { explain, exercise, lesson, laidOut } = state;
  if (exercise) return (exercise.layout === laidOut?.layout && exercise.verdict?.spot) || {};
  if (explain?.run && explain.index < explain.run.steps.length - 1) return explain.run.spotAt(explain.index);
  if (!lesson?.light.length || !laidOut) return selectionSpot(state);
  return { regions: laidOut.layout.regions.flatMap(({ id }, region) => (lesson.light.includes(id) ? region : [])) };
}

/** What the pointer is on, as a spot. */
export function pointedSpot({ hover }: EditorState): Spot | null {
  if (hover?.kind === 'spot') return hover.spot;
  if (hover?.kind === 'arc') return { arcs: [[hover.base, hover.crosspiece]] };
  return hover?.kind === 'region' ? { regions: [hover.index] } : null;
}

export const regionsOf = ({ regions = [], cycles = [], arcs = [] }: Spot): number[] => [
  ...regions,
  ...cycles.flat(),
  ...arcs.flat(),
];

/** Handlers that light a spot, and say `text` in the status line, while an element is pointed at or has the focus. */
export function lighting(
  editor: Editor,
  spot: Spot,
  text: string,
): Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', (event: { currentTarget: Element }) => void> {
  const on = (): void => setHover(editor, { kind: 'spot', spot, text });
  const off = (): void => setHover(editor, null);
  return {
    onPointerEnter: on,
    onPointerLeave: off,
    onFocus: on,
    onBlur: ({ currentTarget }) => currentTarget.matches(':hover') || off(),
  };
}

/** Selects the region that a spot stands for, if it has just one. */
export function selectSpot(editor: Editor, { regions = [] }: Spot): void {
  const { laidOut } = editor.getState();
  if (laidOut && regions.length === 1) goTo(editor, { region: refsOf(laidOut)[regions[0]] });
}
