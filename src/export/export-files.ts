import { fileStem } from '../editor/files.ts';
import { messageOf, notify } from '../editor/notices.ts';
import { type Editor, type EditorState, isSettled, type WiringResult } from '../editor/store.ts';
import type { ExportId } from './exports.ts';
import { writePng } from './png.ts';
import { writeExport } from './write-export.ts';

/** Browsers drop downloads that come at the same moment. */
const PAUSE_MILLISECONDS = 150;

/** The last analysis that the floorplan on screen will get, once that is there. */
export const settledResult = (state: EditorState): WiringResult | null =>
  isSettled(state) &&
  state.wired?.wiring.refined &&
  state.wired.floorplan === state.present.floorplan &&
  state.wired.layout === state.laidOut?.layout
    ? state.wired
    : null;

export async function exportFiles(editor: Editor, id: ExportId | 'png'): Promise<void> {
  const state = editor.getState();
  const { floorplan } = state.present;
  const wired = settledResult(state) ?? undefined;
  try {
    const { files, warnings } =
      id === 'png'
        ? { files: wired ? { '.png': await writePng(wired, state.preferences) } : {}, warnings: [] }
        : writeExport(id, floorplan, state.preferences, wired);
    if (warnings.length) notify(editor, 'warning', `Exported ${floorplan.name}, with these remarks:`, warnings);
    for (const [ending, content] of Object.entries<string | Blob>(files)) {
      editor.host.download(fileStem(floorplan) + ending, content);
      await new Promise((done) => setTimeout(done, PAUSE_MILLISECONDS));
    }
  } catch (error) {
    notify(editor, 'error', 'That could not be exported.', [messageOf(error)]);
  }
}
