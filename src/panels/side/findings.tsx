import type { ReactNode } from 'react';
import {
  BENT_NAMES,
  countBent,
  describeImpossible,
  describeInterlock,
  describeProof,
  describeShaping,
  type Layout,
} from '../../core/layout.ts';
import type { Overridden } from '../../core/overrides.ts';
import { counted, listed } from '../../core/words.ts';
import { useApp } from '../../editor/context.ts';
import type { LayoutResult } from '../../editor/selection.ts';
import { lighting } from '../../editor/study/spots.ts';
import { CommandButton } from '../controls/commands.tsx';
import { WiringTotals } from './wiring-totals.tsx';

const MOST_GROUPS = 3;

function Overlaps({ floorplan, layout: { overlaps } }: LayoutResult): ReactNode {
  const groups = overlaps
    .slice(0, MOST_GROUPS)
    .map((group) => listed(group.map((block) => floorplan.blocks[block].name)));
  const more =
    overlaps.length > MOST_GROUPS ? `, and so do ${counted(overlaps.length - MOST_GROUPS, 'more group')}` : '';
  return (
    <div className="finding alarm">
      <p>
        <strong>Provisional.</strong> {groups.join(' overlap. ')} overlap{more}. Each group counts as its bounding box.
      </p>
      <CommandButton id="separate" labelled />
    </div>
  );
}

function OverrideCost({
  layout,
  overridden: { baseline, impossible },
}: {
  layout: Layout;
  overridden: Overridden;
}): ReactNode {
  const { editor } = useApp();
  const cost = layout.switchboxes.length - baseline;
  return (
    <>
      <p role="status" aria-label="Overrides">
        {cost
          ? `The overrides ${cost > 0 ? 'cost' : 'save'} ${counted(Math.abs(cost), layout.shaping ? 'region' : 'switchbox')}${layout.shaping ? ' of the feedback set' : ''}.`
          : 'The overrides cost nothing.'}
      </p>
      {impossible.slice(0, MOST_GROUPS).map((cycle) => (
        <p
          key={cycle[0]}
          className="narrow"
          {...lighting(editor, { cycles: [cycle] }, 'Each of these channels waits for the one before.')}
        >
          {describeImpossible(layout, cycle)}
        </p>
      ))}
      <CommandButton id="overrides.clear" labelled />
    </>
  );
}

/** What the analysis has found, and exactly what of it is proved. */
export function Findings({ laidOut }: { laidOut: LayoutResult }): ReactNode {
  const { layout } = laidOut;
  const { shaping, switchboxes } = layout;
  if (layout.overlaps.length) return <Overlaps {...laidOut} />;
  if (layout.interlocked.length)
    return (
      <div className="finding">
        <p>{describeInterlock(laidOut.floorplan, layout)}</p>
        <WiringTotals />
        <CommandButton id="separate" labelled />
      </div>
    );
  if (!layout.regions.length) return null;
  const count = shaping
    ? counted(countBent(shaping), BENT_NAMES[shaping.style])
    : counted(switchboxes.length, 'switchbox');
  return (
    <div className="finding">
      <p>
        {switchboxes.length > 0 && <strong>{count}. </strong>}
        {shaping ? describeShaping(layout, shaping) : describeProof(layout)}
      </p>
      {layout.overridden && <OverrideCost layout={layout} overridden={layout.overridden} />}
      {shaping && <p className="note">T-junction pins are shown with switchboxes only.</p>}
      <WiringTotals />
    </div>
  );
}
