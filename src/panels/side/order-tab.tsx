import type { ComponentProps, ReactNode } from 'react';
import { RING } from '../../core/dissection/ends.ts';
import { forcedKind } from '../../core/layout.ts';
import type { Shaping } from '../../core/shaping/shape-channels.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { goTo } from '../../editor/locate.ts';
import type { Tone } from '../../editor/picture/badges.ts';
import { refsOf, rolesOf } from '../../editor/picture/scene.ts';
import { boxAroundBand, shapedBandOf, shapedEndsOf } from '../../editor/picture/shaped.ts';
import { findRegion, type LayoutResult } from '../../editor/selection.ts';
import { setHover } from '../../editor/store.ts';
import { pointedSpot } from '../../editor/study/spots.ts';
import { reveal } from '../../editor/view.ts';
import { CommandButton } from '../controls/commands.tsx';
import { RowList } from '../controls/row-list.tsx';
import { Findings } from './findings.tsx';
import { AnalysisSettings } from './settings.tsx';

interface Entry {
  id: string;
  kind: string;
  tone: Tone;
  endsOn: string[];
}

type OrderRowsProps = Pick<ComponentProps<typeof RowList>, 'count' | 'lit' | 'current' | 'onPoint' | 'onChoose'> & {
  entryAt(row: number): Entry;
};

function OrderRows({ entryAt, ...list }: OrderRowsProps): ReactNode {
  const endsOf = ({ endsOn }: Entry): string => (endsOn.length ? `ends on ${endsOn.join(', ')}` : '');
  return (
    <RowList
      {...list}
      label="Routing order"
      empty="The space between two or more blocks becomes channels. They are listed here in routing order."
      isSelected={(row) => row === list.current}
      describe={(row) =>
        [`${row + 1}. ${entryAt(row).id}`, entryAt(row).kind, endsOf(entryAt(row))].filter(Boolean).join(', ')
      }
      render={(row) => {
        const entry = entryAt(row);
        return (
          <>
            <span className={`badge ${entry.tone}`}>{row + 1}</span>
            <span className="row-id">{entry.id}</span>
            <span className={`kind ${entry.tone}`}>{entry.kind}</span>
            <span className="row-detail">{endsOf(entry)}</span>
          </>
        );
      }}
    />
  );
}

function RegionOrder({ laidOut }: { laidOut: LayoutResult }): ReactNode {
  const { editor } = useApp();
  const { order, regions } = laidOut.layout;
  const roles = rolesOf(laidOut.layout);
  const rowOf = (region: number | null): number => (region === null ? 0 : (roles[region]?.order ?? 0)) - 1;
  return (
    <OrderRows
      count={order.length}
      lit={rowOf(useEditorState((state) => pointedSpot(state)?.regions?.[0] ?? null))}
      current={rowOf(useEditorState(({ selection }) => findRegion(laidOut, selection.region)))}
      entryAt={(row) => {
        const { id, ends } = regions[order[row]];
        const tone = roles[order[row]].isSwitchbox ? 'switchbox' : 'channel';
        const kind = forcedKind(laidOut.layout, order[row]) === tone ? `${tone}, forced` : tone;
        return { id, tone, kind, endsOn: ends.flatMap((end) => (end === RING ? [] : regions[end].id)) };
      }}
      onPoint={(row) => setHover(editor, row === null ? null : { kind: 'region', index: order[row] })}
      onChoose={(row) => goTo(editor, { region: refsOf(laidOut)[order[row]] })}
    />
  );
}

const SHAPE_NAMES = { straight: 'channel', 'l-shaped': 'L-shaped', monotone: 'monotone' };

function ShapedOrder({
  laidOut: { layout },
  shaping: { channels },
}: {
  laidOut: LayoutResult;
  shaping: Shaping;
}): ReactNode {
  const { editor } = useApp();
  const light = (index: number | null): void => setHover(editor, index === null ? null : { kind: 'shaped', index });
  return (
    <OrderRows
      count={channels.length}
      lit={useEditorState(({ hover }) =>
        hover?.kind === 'shaped' && hover.index < channels.length ? hover.index : -1,
      )}
      current={-1}
      entryAt={(row) => {
        const { id, shape } = channels[row];
        return {
          id,
          tone: shape === 'straight' ? 'channel' : 'bent',
          kind: SHAPE_NAMES[shape],
          endsOn: shapedEndsOf(layout)[row].map((other) => channels[other].id),
        };
      }}
      onPoint={light}
      onChoose={(row) => {
        reveal(editor, boxAroundBand(shapedBandOf(layout, row, editor.getState().camera.scale)));
        light(row);
      }}
    />
  );
}

export function OrderTab(): ReactNode {
  const laidOut = useEditorState((state) => state.laidOut);
  const lacksNets = useEditorState(({ floorplan }) => floorplan.blocks.length > 1 && !floorplan.nets.length);
  const shaping = laidOut?.layout.shaping;
  return (
    <>
      <AnalysisSettings />
      {laidOut && <Findings laidOut={laidOut} />}
      {laidOut && (shaping ? <ShapedOrder laidOut={laidOut} shaping={shaping} /> : <RegionOrder laidOut={laidOut} />)}
      {lacksNets && (
        <div className="finding">
          <p>Nets bring routes and T-junction pins.</p>
          <CommandButton id="add.randomNets" labelled />
        </div>
      )}
    </>
  );
}
