import { boxAt, contains, type Side } from '../../core/model/geometry.ts';
import { spaceUnder } from '../describe-space.ts';
import { arrowAt, hitTest, regionAt } from '../hit-test.ts';
import { refsOf } from '../picture/scene.ts';
import {
  boxAround,
  countItems,
  currentLayout,
  type Items,
  includesItems,
  type Selection,
  toggleItems,
  uniteItems,
} from '../selection.ts';
import { type Editor, type EditorState, select, setHover, type Target } from '../store.ts';
import { pick } from '../study/answering.ts';
import { brushing } from './brushing.ts';
import { type Gesture, type Input, pointing, type Tool } from './gesture.ts';
import { movingWall } from './moving-wall.ts';
import { resizing } from './resizing.ts';
import { slidingPin } from './sliding-pin.ts';
import { translating } from './translating.ts';

/** What a click on a target selects. */
export function selectionOf({ laidOut, wired }: EditorState, target: Target | null): Partial<Selection> {
  switch (target?.kind) {
    case 'block':
      return { blocks: [target.name] };
    case 'pad':
      return { pads: [target.name] };
    case 'pin':
      return { pin: { block: target.block, pin: target.pin } };
    case 'net':
      return { net: target.name };
    case 'region':
      return laidOut ? { region: refsOf(laidOut)[target.index] } : {};
    case 'junction':
      return wired ? { region: refsOf(wired)[wired.wiring.junctions[target.index].base] } : {};
    default:
      return {};
  }
}

function resizeCursor(sides: readonly Side[]): string {
  if (sides.length === 1) return sides[0] & 1 ? 'ns-resize' : 'ew-resize';
  return sides[0] < 2 === sides[1] < 2 ? 'nesw-resize' : 'nwse-resize';
}

/** The space between several selected items drags them all, as their own bodies do. */
const isAmidSelection = ({ floorplan, selection }: EditorState, input: Input): boolean =>
  countItems(selection) > 1 && !input.shift && contains(boxAround(floorplan, selection), boxAt(input.world));

function cursorFor(state: EditorState, input: Input, target: Target | null): string {
  if (target?.kind === 'handle') return resizeCursor(target.sides);
  if (target?.kind === 'block')
    return state.floorplan.blocks.some(({ name, locked }) => locked && name === target.name) ? 'default' : 'move';
  if (target?.kind === 'pad' || target?.kind === 'pin' || isAmidSelection(state, input)) return 'move';
  if (target?.kind === 'junction' || (target?.kind === 'region' && state.exercise)) return 'pointer';
  const region = regionAt(state, input);
  if (region !== null) return state.laidOut?.layout.regions[region].axis ? 'row-resize' : 'col-resize';
  return target?.kind === 'net' ? 'pointer' : 'default';
}

function pressItem(editor: Editor, input: Input, item: Items): Gesture {
  const before = editor.getState().selection;
  if (!includesItems(before, item)) select(editor, input.shift ? uniteItems(before, item) : item);
  return pointing(input, {
    drag: (now) => translating(editor, { ...input, alt: now.alt }),
    click: () => void select(editor, input.shift ? toggleItems(before, item) : item),
  });
}

function dragFromSpace(editor: Editor, input: Input): Gesture | undefined {
  const state = editor.getState();
  if (isAmidSelection(state, input)) return translating(editor, input);
  const region = input.shift ? null : regionAt(state, input);
  const laidOut = currentLayout(state);
  return region === null || !laidOut ? brushing(editor, input) : movingWall(editor, input, laidOut, region);
}

/** A click on what is no item. In an exercise it picks a region, and on a junction it opens the inspector. */
function clickOn(editor: Editor, target: Target | null): void {
  const state = editor.getState();
  const picked = selectionOf(state, target);
  if (state.exercise && state.exercise.kind !== 'nets' && target?.kind === 'region') pick(editor, target.index);
  else if (target?.kind === 'junction' && picked.region && state.wired) {
    editor.setState({
      pane: { view: 'junction', base: picked.region, end: state.wired.wiring.junctions[target.index].end },
    });
  } else select(editor, state.exercise ? {} : picked);
}

export const selectTool: Tool = {
  hover(editor, input) {
    const state = editor.getState();
    const target = hitTest(state, input);
    setHover(
      editor,
      (target?.kind !== 'pin' && (spaceUnder(state, input) ?? arrowAt(state, input))) || target,
      cursorFor(state, input, target),
    );
  },

  press(editor, input) {
    const state = editor.getState();
    const target = hitTest(state, input);
    const picked = selectionOf(state, target);
    if (target?.kind === 'handle') return pointing(input, { drag: () => resizing(editor, input, target.sides) });
    if (picked.blocks || picked.pads) return pressItem(editor, input, { blocks: [], pads: [], ...picked });
    if (target?.kind === 'pin') {
      select(editor, picked);
      return pointing(input, { drag: () => slidingPin(editor, target) });
    }
    return pointing(input, {
      drag: () => dragFromSpace(editor, input),
      click: () => void (input.shift || clickOn(editor, target)),
    });
  },
};
