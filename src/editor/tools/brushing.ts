import { boxBetween } from '../../core/model/geometry.ts';
import { itemsIn } from '../hit-test.ts';
import { NOTHING, uniteItems } from '../selection.ts';
import { type Editor, select } from '../store.ts';
import type { Gesture, Input } from './gesture.ts';

/** Selects what lies inside a marquee, or with Alt all that it touches. Shift adds to the selection. */
export function brushing(editor: Editor, start: Input): Gesture {
  const before = start.shift ? editor.getState().selection : NOTHING;
  return {
    label: '',
    move(input) {
      const marquee = boxBetween(start.world, input.world);
      select(editor, uniteItems(before, itemsIn(editor.getState(), marquee, input.alt)));
      editor.setState({ feedback: { marquee } });
      return undefined;
    },
  };
}
