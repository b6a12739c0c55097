import type { Terminal } from '../../core/model/floorplan.ts';
import { addNet, sameTerminal, toggleTerminal } from '../edits/nets.ts';
import { preview } from '../history.ts';
import { terminalAt } from '../hit-test.ts';
import { NOTHING } from '../selection.ts';
import { type Editor, select, setHover } from '../store.ts';
import { type Gesture, hasTravelled, type Input, type Tool } from './gesture.ts';

/** Lights what a net could end on at the pointer, and returns it. */
function aim(editor: Editor, input: Input): Terminal | null {
  const target = terminalAt(editor.getState(), input);
  setHover(editor, target, 'crosshair');
  if (target?.kind === 'pin') return { block: target.block, pin: target.pin };
  if (target?.kind === 'pad') return { pad: target.name };
  return target?.kind === 'block' ? { block: target.name } : null;
}

/** Draws a net from `first` to where the drag ends or, after a mere click, to the next click. */
function threading(editor: Editor, start: Input, first: Terminal): Gesture {
  let waited = false;
  return {
    label: 'Add net',
    move(input) {
      aim(editor, input);
      editor.setState({ feedback: { thread: [start.world, input.world] } });
      return undefined;
    },
    release(input) {
      const second = aim(editor, input);
      if (second && !sameTerminal(first, second)) {
        const added = addNet(editor.getState().floorplan, [first, second]);
        preview(editor, added.floorplan, { ...NOTHING, net: added.name });
        return undefined;
      }
      if (waited || hasTravelled(start, input)) return undefined;
      waited = true;
      return this;
    },
  };
}

/** Joins two blocks, pins or pads. A Shift-click adds one to the selected net, or takes it off. */
export const netTool: Tool = {
  hover: (editor, input) => void aim(editor, input),

  press(editor, input) {
    const { floorplan, selection } = editor.getState();
    const terminal = aim(editor, input);
    if (!terminal) return void select(editor, {});
    if (!input.shift || selection.net === undefined) return threading(editor, input, terminal);
    preview(editor, toggleTerminal(floorplan, selection.net, terminal));
    return { label: 'Edit net', move: () => undefined };
  },
};
