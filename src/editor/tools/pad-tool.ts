import { addPad } from '../edits/blocks.ts';
import { preview } from '../history.ts';
import { NOTHING } from '../selection.ts';
import { Snapper } from '../snapping.ts';
import { setHover } from '../store.ts';
import type { Gesture, Tool } from './gesture.ts';

/** Places a pad, which follows the pointer until it is released. */
export const padTool: Tool = {
  hover(editor, { world, free }) {
    setHover(editor, null, 'crosshair');
    editor.setState((state) => ({ feedback: { ghost: new Snapper(state).point(world, free) } }));
  },

  press(editor, input) {
    const state = editor.getState();
    const snapper = new Snapper(state);
    const placing: Gesture = {
      label: 'Add pad',
      move({ world, free }) {
        const added = addPad(state.floorplan, snapper.point(world, free));
        preview(editor, added.floorplan, { ...NOTHING, pads: [added.name] });
        return undefined;
      },
    };
    editor.setState({ feedback: {} });
    placing.move(input);
    return placing;
  },
};
