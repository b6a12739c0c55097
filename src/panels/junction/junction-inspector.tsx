import { type ReactNode, useCallback, useId, useMemo, useState } from 'react';
import { crossingNets } from '../../core/junction/pin-lists.ts';
import { solveJunction } from '../../core/junction/solve-junction.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { findRegion } from '../../editor/selection.ts';
import { changeSettings } from '../../editor/settings.ts';
import { setHover } from '../../editor/store.ts';
import { sketchOf } from '../../editor/study/exercises.ts';
import { asStandAlone } from '../../editor/study/junction-figure.ts';
import { runJunction } from '../../editor/study/junction-run.ts';
import type { JunctionSketch, Pane } from '../../editor/study/state.ts';
import { parseJunctionRows, spellJunctionRows } from '../../formats/junction-rows.ts';
import { Field } from '../controls/field.tsx';
import { Player } from '../controls/player.tsx';
import { JunctionDrawing } from './junction-drawing.tsx';
import { OrderingGraph } from './ordering-graph.tsx';

const MOST_NETS = 150;

interface InspectorProps {
  sketch: JunctionSketch;
  quota: number | null;
  onQuota(quota: number | null): void;
  onPoint?(net: number | null): void;
}

function Inspector({ sketch, quota, onQuota, onPoint }: InspectorProps): ReactNode {
  const id = useId();
  const run = useMemo(() => runJunction(sketch, quota), [sketch, quota]);
  const unlimited = useMemo(() => solveJunction(sketch.problem, null).baseCrossings, [sketch]);
  // A new run starts at its end, where the result is.
  const [position, setPosition] = useState({ run, index: Infinity });
  const go = useCallback((index: number) => setPosition({ run, index }), [run]);
  const [pointed, setPointed] = useState<number | null>(null);
  const index = Math.min(position.run === run ? position.index : Infinity, run.frames.length - 1);
  const { text, order, assigned, lit } = run.frames[index];
  const shown = {
    lit: pointed === null ? lit : [pointed],
    onPoint: (net: number | null) => [setPointed(net), onPoint?.(net)],
  };
  return (
    <>
      <JunctionDrawing sketch={sketch} order={order} slots={run.solution.slots} assigned={assigned} {...shown} />
      <Player noun="junction step" index={index} count={run.frames.length} onGo={go} />
      <p className="sentence" role="status" aria-label="At the junction">
        {text}
      </p>
      <div className="player">
        <label htmlFor={id}>Quota K</label>
        <input
          id={id}
          type="range"
          min={0}
          max={unlimited + 1}
          value={Math.min(quota ?? Infinity, unlimited + 1)}
          aria-valuetext={String(quota ?? 'no limit')}
          onChange={({ target }) => onQuota(target.valueAsNumber > unlimited ? null : target.valueAsNumber)}
        />
        <span className="note">{quota ?? 'no limit'}</span>
      </div>
      <OrderingGraph relations={run.relations} order={run.solution.order} names={sketch.names} {...shown} />
    </>
  );
}

function Guarded(props: InspectorProps): ReactNode {
  const count = useMemo(() => crossingNets(props.sketch.problem).length, [props.sketch]);
  if (count && count <= MOST_NETS) return <Inspector {...props} />;
  return (
    <p className="empty">
      {count ? `${count} nets pass here, and at most ${MOST_NETS} can be drawn.` : 'No net passes this boundary.'}
    </p>
  );
}

export function ChipJunction({ base, end }: Pane & { view: 'junction' }): ReactNode {
  const { editor } = useApp();
  const wired = useEditorState((state) => state.wired);
  const settingsQuota = useEditorState(({ floorplan }) => floorplan.settings.quota);
  const [trial, setTrial] = useState<number | null>(null);
  const region = findRegion(wired, base);
  const index = wired?.wiring.junctions.findIndex((junction) => junction.base === region && junction.end === end) ?? -1;
  const sketch = useMemo(() => (wired && index >= 0 ? sketchOf(wired, index) : null), [wired, index]);
  if (!wired || !sketch) return <p className="empty">This junction is gone. Click another.</p>;
  const { layout, wiring } = wired;
  const [baseId, crosspieceId] = [wiring.junctions[index].base, wiring.junctions[index].crosspiece].map(
    (member) => layout.regions[member].id,
  );
  const isSwitchbox = layout.switchboxes.includes(wiring.junctions[index].base);
  const quota = isSwitchbox ? settingsQuota : trial;
  return (
    <>
      <p className="note">
        {baseId} ends on {crosspieceId}, drawn here with {crosspieceId} on top.{' '}
        {isSwitchbox
          ? `${baseId} is a switchbox, so the floorplan's K applies.`
          : `${baseId} is a channel, so K is only tried out here.`}{' '}
        Diamonds are crossings in the base.
      </p>
      <Guarded
        sketch={sketch}
        quota={quota}
        onQuota={isSwitchbox ? (value) => changeSettings(editor, { quota: value }) : setTrial}
        onPoint={(net) => setHover(editor, net === null ? null : { kind: 'net', name: sketch.names[net] })}
      />
      <div className="actions">
        <button
          type="button"
          className="button labelled"
          onClick={() => editor.setState({ pane: { view: 'sketch', sketch: asStandAlone(sketch), quota } })}
        >
          Edit as a stand-alone example
        </button>
      </div>
    </>
  );
}

const ROW_NAMES = { upper: 'Upper row', lower: 'Lower row', left: 'Left side', right: 'Right side' } as const;

export function SketchedJunction(pane: Pane & { view: 'sketch' }): ReactNode {
  const { editor } = useApp();
  const rows = spellJunctionRows(pane.sketch);
  return (
    <>
      <Guarded
        sketch={pane.sketch}
        quota={pane.quota}
        onQuota={(quota) => editor.setState({ pane: { ...pane, quota } })}
      />
      <div className="fields stacked halves pin-rows">
        {(['upper', 'lower', 'left', 'right'] as const).map((side) => (
          <Field
            key={side}
            label={ROW_NAMES[side]}
            value={rows[side]}
            parse={(text) => parseJunctionRows({ ...rows, [side]: text })}
            onCommit={(sketch) => editor.setState({ pane: { ...pane, sketch } })}
          />
        ))}
      </div>
      <p className="note">
        Net names with spaces between. A dot is a vacant pin, and dashes are the boundary. The sides count from the
        boundary. This example is not saved.
      </p>
    </>
  );
}
