import type { Block } from '../../core/model/floorplan.ts';
import type { Point } from '../../core/model/geometry.ts';
import { shifted } from '../edits/blocks.ts';
import { addPin, nearestOnEdge } from '../edits/pins.ts';
import { preview } from '../history.ts';
import { blockAt, terminalAt } from '../hit-test.ts';
import { NOTHING } from '../selection.ts';
import { Snapper } from '../snapping.ts';
import { type EditorState, select, setHover } from '../store.ts';
import { type Input, pointing, type Tool } from './gesture.ts';
import { slidingPin } from './sliding-pin.ts';

function placeAt(state: EditorState, input: Input): { block: Block; at: Point } | null {
  const target = blockAt(state, input, 2 * input.reach);
  const block = state.floorplan.blocks.find(({ name }) => name === target?.name);
  const snapper = new Snapper(state);
  return block ? { block, at: nearestOnEdge(block, input.world, (at) => snapper.round(at, input.free)) } : null;
}

/** Puts a pin on the nearest edge of a block, or slides one that is there. */
export const pinTool: Tool = {
  hover(editor, input) {
    const state = editor.getState();
    const target = terminalAt(state, input);
    const place = target?.kind === 'pin' ? null : placeAt(state, input);
    setHover(editor, target?.kind === 'pin' ? target : null, target?.kind === 'pin' ? 'move' : 'crosshair');
    editor.setState({ feedback: place ? { ghost: shifted(place.at, place.block) } : {} });
  },

  press(editor, input) {
    const state = editor.getState();
    const target = terminalAt(state, input);
    if (target?.kind === 'pin') {
      select(editor, { pin: { block: target.block, pin: target.pin } });
      return pointing(input, { drag: () => slidingPin(editor, target) });
    }
    const place = placeAt(state, input);
    if (!place) return undefined;
    const { floorplan, pin } = addPin(state.floorplan, place.block, place.at);
    preview(editor, floorplan, { ...NOTHING, pin });
    editor.setState({ feedback: {} });
    return slidingPin(editor, pin, 'Add pin');
  },
};
