import { boxAt, centreOf, contains, type Point } from '../core/model/geometry.ts';
import { toDesign, toFloorplan } from '../formats/design.ts';
import { readDocument, writeDocument } from '../formats/document/document.ts';
import { InputError } from '../formats/input-error.ts';
import { visibleBox } from './camera.ts';
import { fragmentOf, insertFragment } from './edits/fragment.ts';
import { commit } from './history.ts';
import { messageOf, notify } from './notices.ts';
import { boxAround, countItems, namesOf } from './selection.ts';
import type { Editor, EditorState } from './store.ts';

/** The selection as a document, which is what the clipboard carries between tabs; null if there is none. */
export function selectionAsText({ floorplan, selection }: EditorState): string | null {
  return countItems(selection) ? writeDocument(fragmentOf(floorplan, selection)) : null;
}

/** Adds copied blocks around `at`, or else around the middle of the view. */
export function pasteText(editor: Editor, text: string, at?: Point): void {
  const { floorplan, camera } = editor.getState();
  if (!/"format"\s*:\s*"pinwheel"/.test(text)) {
    notify(editor, 'info', 'The clipboard holds no blocks. Copy some in this or another Pinwheel tab first.');
    return;
  }
  try {
    const copied = toDesign(readDocument({ name: 'clipboard', text }));
    const fragment = toFloorplan(
      { ...copied, resolution: floorplan.resolution },
      (_, cause) => new InputError({}, `A part ${cause}.`),
    );
    const from = centreOf(boxAround(fragment, { blocks: namesOf(fragment.blocks), pads: namesOf(fragment.pads) }));
    const to = at && contains(visibleBox(camera), boxAt(at)) ? at : centreOf(visibleBox(camera));
    const onGrid = (distance: number): number => Math.round(distance / floorplan.grid) * floorplan.grid;
    const pasted = insertFragment(floorplan, fragment, { x: onGrid(to.x - from.x), y: onGrid(to.y - from.y) });
    commit(editor, 'Paste', pasted.floorplan, { selection: pasted.items });
    editor.setState({ tool: 'select' });
  } catch (error) {
    notify(editor, 'error', 'That could not be pasted.', [messageOf(error)]);
  }
}
