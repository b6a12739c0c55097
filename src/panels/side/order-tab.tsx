import { type ReactNode, useId } from 'react';
import { RING } from '../../core/dissection/dissect.ts';
import { isTooNarrow } from '../../core/junction/chip-junctions.ts';
import { describeProof } from '../../core/layout.ts';
import { METHODS, type Method, type Settings } from '../../core/model/floorplan.ts';
import { counted, listed } from '../../core/words.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { commit } from '../../editor/history.ts';
import { goTo } from '../../editor/locate.ts';
import { refsOf, rolesOf } from '../../editor/picture/scene.ts';
import { findRegion, type LayoutResult } from '../../editor/selection.ts';
import { setHover } from '../../editor/store.ts';
import { parseQuota } from '../../editor/typed-values.ts';
import { CommandButton } from '../controls/commands.tsx';
import { Field } from '../controls/field.tsx';
import { RowList } from '../controls/row-list.tsx';

const METHOD_NAMES: Record<Method, string> = { exact: 'Exact minimum', rdaoa: 'RDAOA (Yan and Hsiao)' };

function MethodSettings(): ReactNode {
  const { editor } = useApp();
  const id = useId();
  const { method, quota } = useEditorState(({ floorplan }) => floorplan.settings);
  const change = (label: string, changes: Partial<Settings>): void => {
    const { floorplan } = editor.getState();
    commit(editor, label, { ...floorplan, settings: { ...floorplan.settings, ...changes } });
  };
  return (
    <div className="fields stacked method">
      <div className="field">
        <label htmlFor={id}>Method</label>
        <select
          id={id}
          value={method}
          onChange={({ target }) => change('Set method', { method: target.value as Method })}
        >
          {METHODS.map((name) => (
            <option key={name} value={name}>
              {METHOD_NAMES[name]}
            </option>
          ))}
        </select>
      </div>
      <div title="The most crossings that one junction may leave in a switchbox">
        <Field
          numeric
          label="Quota K"
          placeholder="no limit"
          value={String(quota ?? '')}
          parse={parseQuota}
          onCommit={(value) => change('Set K', { quota: value })}
        />
      </div>
    </div>
  );
}

function Findings({ laidOut }: { laidOut: LayoutResult }): ReactNode {
  const narrow = useEditorState(({ wired }) => wired?.wiring.junctions.filter(isTooNarrow).length ?? 0);
  const { floorplan, layout } = laidOut;
  if (layout.overlaps.length) {
    const groups = layout.overlaps
      .slice(0, 3)
      .map((group) => listed(group.map((block) => floorplan.blocks[block].name)));
    return (
      <div className="finding alarm">
        <p>
          <strong>Provisional.</strong> {groups.join(' overlap. ')} overlap
          {layout.overlaps.length > 3 && `, and so do ${counted(layout.overlaps.length - 3, 'more group')}`}. Each group
          counts as its bounding box.
        </p>
        <CommandButton id="separate" labelled />
      </div>
    );
  }
  return (
    <div className="finding">
      {layout.regions.length > 0 && (
        <p>
          {layout.switchboxes.length > 0 && <strong>{counted(layout.switchboxes.length, 'switchbox')}. </strong>}
          {describeProof(layout)}
        </p>
      )}
      {narrow > 0 && (
        <p className="narrow">
          <span aria-hidden className="hollow-dot" />
          {narrow > 1 ? `${narrow} junctions are too narrow for their nets.` : '1 junction is too narrow for its nets.'}
        </p>
      )}
    </div>
  );
}

function OrderList({ laidOut }: { laidOut: LayoutResult }): ReactNode {
  const { editor } = useApp();
  const { order, regions } = laidOut.layout;
  const roles = rolesOf(laidOut.layout);
  const rowOf = (region: number | null): number => (region === null ? 0 : (roles[region]?.order ?? 0)) - 1;
  const lit = rowOf(useEditorState(({ hover }) => (hover?.kind === 'region' ? hover.index : null)));
  const current = rowOf(useEditorState(({ selection }) => findRegion(laidOut, selection.region)));
  const kindOf = (row: number): string => (roles[order[row]].isSwitchbox ? 'switchbox' : 'channel');
  const endsOf = (row: number): string => {
    const ids = regions[order[row]].ends.flatMap((end) => (end === RING ? [] : regions[end].id));
    return ids.length ? `ends on ${ids.join(', ')}` : '';
  };
  return (
    <RowList
      label="Routing order"
      empty="The space between two or more blocks becomes channels. They are listed here in routing order."
      count={order.length}
      lit={lit}
      current={current}
      isSelected={(row) => row === current}
      describe={(row) => [`${row + 1}. ${regions[order[row]].id}`, kindOf(row), endsOf(row)].filter(Boolean).join(', ')}
      render={(row) => (
        <>
          <span className={`badge ${kindOf(row)}`}>{row + 1}</span>
          <span className="row-id">{regions[order[row]].id}</span>
          <span className={`kind ${kindOf(row)}`}>{kindOf(row)}</span>
          <span className="row-detail">{endsOf(row)}</span>
        </>
      )}
      onPoint={(row) => setHover(editor, row === null ? null : { kind: 'region', index: order[row] })}
      onChoose={(row) => goTo(editor, { region: refsOf(laidOut)[order[row]] })}
    />
  );
}

export function OrderTab(): ReactNode {
  const laidOut = useEditorState((state) => state.laidOut);
  const lacksNets = useEditorState(({ floorplan }) => floorplan.blocks.length > 1 && !floorplan.nets.length);
  return (
    <>
      <MethodSettings />
      {laidOut && <Findings laidOut={laidOut} />}
      {laidOut && <OrderList laidOut={laidOut} />}
      {lacksNets && (
        <div className="finding">
          <p>Nets bring routes and T-junction pins.</p>
          <CommandButton id="add.randomNets" labelled />
        </div>
      )}
    </>
  );
}
