import { type ReactNode, Suspense } from 'react';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { counted } from '../../core/words.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { prepareWallMove } from '../../editor/edits/walls.ts';
import { rolesOf } from '../../editor/picture/scene.ts';
import { currentLayout, findRegion, type RegionRef } from '../../editor/selection.ts';
import { formatWithUnit } from '../../editor/typed-values.ts';
import { LengthField } from '../controls/edit-fields.tsx';
import { RegionReasons } from '../study/lazy.ts';
import { DensityProfile } from './density-profile.tsx';
import { Section } from './section.tsx';

function JunctionButtons({ at }: { at: RegionRef }): ReactNode {
  const { editor } = useApp();
  const wired = useEditorState((state) => state.wired);
  const region = findRegion(wired, at);
  const junctions = wired?.wiring.junctions.filter(({ base, order }) => base === region && order.length) ?? [];
  return (
    junctions.length > 0 && (
      <div className="chips">
        {junctions.map(({ crosspiece, end, order }) => (
          <button
            key={end}
            type="button"
            className="chip"
            onClick={() => editor.setState({ pane: { view: 'junction', base: at, end } })}
          >
            Inspect {counted(order.length, 'net')} at {wired?.layout.regions[crosspiece].id}
          </button>
        ))}
      </div>
    )
  );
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
      {!shaping && (
        <Suspense>
          <RegionReasons laidOut={laidOut} region={region} />
        </Suspense>
      )}
      <DensityProfile at={at} />
      {!shaping && <JunctionButtons at={at} />}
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
    </Section>
  );
}
