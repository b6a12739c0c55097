import { DOCUMENT_ENDING, readDocument, writeDocument } from '../formats/document/document.ts';
import { checkFileSize } from '../formats/text-file.ts';
import { startDrawing } from './history.ts';
import { messageOf, notify } from './notices.ts';
import type { Editor } from './store.ts';

/** Opens one design's files. If they are faulty, it says why and leaves the drawing alone. */
export async function openFiles(editor: Editor, files: readonly File[]): Promise<void> {
  if (!files.length) return;
  try {
    for (const { name, size } of files) checkFileSize(name, size);
    const { readDesign } = await import('../formats/read-design.ts');
    const contents = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    const { floorplan, warnings } = readDesign(contents);
    editor.setState({ notices: [] });
    startDrawing(editor, 'Open', floorplan);
    if (warnings.length) notify(editor, 'warning', `Opened ${floorplan.name}, with these remarks:`, warnings);
  } catch (error) {
    notify(editor, 'error', 'That could not be opened. Your drawing is unchanged.', [messageOf(error)]);
  }
}

/** Opens the design that `pinwheel FILE` serves, once: a reload then finds the autosave, with any edits. */
export async function openServedDesign(editor: Editor): Promise<void> {
  const id = new URLSearchParams(location.search).get('design');
  if (id === null) return;
  history.replaceState(null, '', location.pathname);
  try {
    const response = await fetch(`designs/${encodeURIComponent(id)}`);
    if (!response.ok) throw new Error('The command that served it is no longer running.');
    startDrawing(editor, 'Open', readDocument({ name: 'design', text: await response.text() }));
  } catch (error) {
    notify(editor, 'error', 'The design in this address could not be opened.', [messageOf(error)]);
  }
}

export function saveFile(editor: Editor): void {
  const { floorplan } = editor.getState().present;
  const stem = floorplan.name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, '-').slice(0, 100) || 'floorplan';
  editor.host.download(`${stem}${DOCUMENT_ENDING}`, writeDocument(floorplan));
}
