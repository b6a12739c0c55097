import type { ReactNode } from 'react';
import { useApp, useEditorState } from '../../editor/context.ts';
import { exportFiles, settledResult } from '../../export/export-files.ts';
import { EXPORTS, type ExportId } from '../../export/exports.ts';

const CHOICES = { png: { name: 'PNG', about: 'The picture with its overlays, for slides' }, ...EXPORTS };
const GROUPS: Record<string, (ExportId | 'png')[]> = {
  Picture: ['png', 'svg'],
  Design: ['bookshelf', 'lefdef', 'hotspot', 'blocks'],
  Results: ['order', 'pins', 'dot', 'pace'],
};

export function ExportSheet(): ReactNode {
  const { editor } = useApp();
  const ready = useEditorState((state) => settledResult(state) !== null);
  const empty = useEditorState(({ floorplan }) => !floorplan.blocks.length);
  if (empty) return <p className="sheet">There is nothing to export yet. Draw a block first.</p>;
  return (
    <div className="sheet gallery">
      {Object.entries(GROUPS).map(([group, ids]) => [
        <h3 key={group}>
          {group} {!ready && group !== 'Design' && <span className="note">waiting for the analysis…</span>}
        </h3>,
        <div key={ids[0]} className="lesson-list">
          {ids.map((id) => (
            <button
              key={id}
              type="button"
              className="card stacked"
              disabled={!ready && group !== 'Design'}
              onClick={() => {
                editor.setState({ dialog: null });
                void exportFiles(editor, id);
              }}
            >
              <strong>{CHOICES[id].name}</strong> <span className="note">{CHOICES[id].about}</span>
            </button>
          ))}
        </div>,
      ])}
    </div>
  );
}
