import type { ReactNode } from 'react';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { useEditorState } from '../../editor/context.ts';
import { describeJunction, describeRegion } from '../../editor/describe.ts';
import { prepareWallMove } from '../../editor/edits/walls.ts';
import { rolesOf } from '../../editor/picture/scene.ts';
import { currentLayout, findRegion, type RegionRef } from '../../editor/selection.ts';
import { formatWithUnit } from '../../editor/typed-values.ts';
import { LengthField } from '../controls/edit-fields.tsx';
import { Section } from './section.tsx';

function JunctionFacts({ at }: { at: RegionRef }): ReactNode {
  const wired = useEditorState((state) => state.wired);
  const region = findRegion(wired, at);
  const texts = wired?.wiring.junctions.flatMap(({ base, order }, index) =>
    base === region && order.length ? describeJunction(wired, index) : [],
  );
  return texts?.map((text) => (
    <p key={text} className="note">
      {text}
    </p>
  ));
}

export function RegionInspector({ floorplan, at }: { floorplan: Floorplan; at: RegionRef }): ReactNode {
  const laidOut = useEditorState((state) => state.laidOut);
  const region = findRegion(laidOut, at);
  if (!laidOut || region === null) return null;
  const { id, axis, at: position, gap } = laidOut.layout.regions[region];
  const { shaping } = laidOut.layout;
  const kind = shaping ? 'Wall' : rolesOf(laidOut.layout)[region].isSwitchbox ? 'Switchbox' : 'Channel';
  const current = currentLayout({ floorplan, laidOut });
  const wall = prepareWallMove(current ?? laidOut, region);
  return (
    <Section title={`${kind} ${id}`}>
      <div className="fields pairs">
        <LengthField
          label={`${axis ? 'Y' : 'X'} of the wall`}
          caption={axis ? 'Y' : 'X'}
          value={position}
          range={[position + wall.range[0], position + wall.range[1]]}
          edit={(value) => (current ? wall.apply(value - position) : floorplan)}
        />
        <p className="note">{formatWithUnit(gap[1] - gap[0], floorplan)} wide</p>
      </div>
      {!shaping && <p className="note">{describeRegion(laidOut, region)}</p>}
      {!shaping && <JunctionFacts at={at} />}
    </Section>
  );
}
