import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Alternatives } from '../../core/alternatives.ts';
import { CHANNEL_STYLES, type Settings } from '../../core/model/floorplan.ts';
import { percent, spellMilliseconds } from '../../core/words.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { placementOf } from '../../editor/live-analysis.ts';
import type { LayoutResult } from '../../editor/selection.ts';
import { changeSettings, METHOD_NAMES, STYLE_NAMES } from '../../editor/settings.ts';
import { LatestOnly } from '../../worker/latest-only.ts';
import { startWorker } from '../../worker/start-worker.ts';

/** Works out the alternatives to each settled layout, in a worker that lives as long as the tab is open. */
function useAlternatives(): { result?: Alternatives; failure?: string; busy: boolean } {
  const laidOut = useEditorState((state) => state.laidOut);
  const settled = useEditorState(({ refinement }) => refinement === 'done' || refinement === 'stopped');
  const [answer, setAnswer] = useState<{ about?: LayoutResult; result?: Alternatives; failure?: string }>({});
  const jobs = useRef<LatestOnly<LayoutResult, Alternatives>>(null);
  useEffect(() => {
    const queue = new LatestOnly<LayoutResult, Alternatives>({
      start: (onDeath) =>
        startWorker((api, { floorplan, layout }) => api.surveyAlternatives(placementOf(floorplan), layout), onDeath),
      onResult: (about, result) => setAnswer({ about, result }),
      onFailure: (failure, retrying) => retrying || setAnswer({ failure }),
    });
    jobs.current = queue;
    return () => queue.stop();
  }, []);
  useEffect(() => {
    if (laidOut && settled) jobs.current?.submit(laidOut);
  }, [laidOut, settled]);
  return { ...answer, busy: !settled || answer.about !== laidOut };
}

interface Row {
  name: string;
  about?: string;
  figures: (string | number)[];
  /** The settings that show this result. The first is the one that the table is about. */
  settings: Partial<Settings>;
}

function ChoiceTable({ headings, rows }: { headings: string[]; rows: Row[] }): ReactNode {
  const { editor } = useApp();
  const current = useEditorState(({ floorplan }) => floorplan.settings);
  const isChosen = ({ settings }: Row): boolean =>
    Object.entries(settings)
      .slice(0, 1)
      .every(([key, value]) => Reflect.get(current, key) === value);
  return (
    <table className="choices" aria-label={headings[0]}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name} title={row.about}>
            <th scope="row">
              <button type="button" aria-pressed={isChosen(row)} onClick={() => changeSettings(editor, row.settings)}>
                {row.name}
              </button>
            </th>
            {row.figures.map((figure, column) => (
              <td key={headings[column + 1]}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CompareTab(): ReactNode {
  const { result, failure, busy } = useAlternatives();
  const searchWalls = useEditorState(({ floorplan }) => floorplan.settings.searchWalls);
  if (!result)
    return <p className="empty">{failure ? `The comparison failed: ${failure}` : 'Running every method…'}</p>;
  const { proved, results, walls, bent } = result;
  const counts = { straight: searchWalls ? walls.searched : walls.first, ...bent };
  return (
    <div className="form comparison" aria-busy={busy}>
      <ChoiceTable
        headings={['Method', 'Switchboxes', 'Share', 'Time']}
        rows={results.map(({ method, switchboxes, shareOfOptimum, milliseconds }) => ({
          ...METHOD_NAMES[method],
          figures: [switchboxes, percent(shareOfOptimum), spellMilliseconds(milliseconds)],
          settings: { method, channels: 'straight' },
        }))}
      />
      <p className="note">
        Share is {proved ? 'the proved minimum for these walls' : 'the fewest found, which is not proved minimum,'} over
        the method’s count. Click a row to see its result.
      </p>
      <ChoiceTable
        headings={['Walls', 'Switchboxes']}
        rows={[
          { name: 'Searched', figures: [walls.searched], settings: { searchWalls: true } },
          { name: 'First to hand', figures: [walls.first], settings: { searchWalls: false } },
        ]}
      />
      <ChoiceTable
        headings={['Break cycles with', 'Needed']}
        rows={CHANNEL_STYLES.map((channels) => ({
          name: STYLE_NAMES[channels],
          figures: [counts[channels]],
          settings: { channels },
        }))}
      />
    </div>
  );
}
