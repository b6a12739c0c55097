import type { Floorplan } from '../core/model/floorplan.ts';
import { focusCanvas } from './focus.ts';
import { commit } from './history.ts';
import { notify } from './notices.ts';
import type { Editor } from './store.ts';
import { zoomToFit } from './view.ts';

/** Makes a proposed floorplan the user's, as one undo step, and closes its pane. Any remarks on it stay on show. */
export function acceptProposal(editor: Editor, label: string, floorplan: Floorplan, remarks: string[] = []): void {
  commit(editor, label, floorplan);
  editor.setState({ proposal: null, notices: [] });
  if (remarks.length) notify(editor, 'warning', 'Accepted, with these remarks:', remarks);
  focusCanvas();
  // The canvas grows when the pane goes.
  requestAnimationFrame(() => requestAnimationFrame(() => zoomToFit(editor)));
}
