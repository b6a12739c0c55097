import type { ReactNode } from 'react';
import { isTooNarrow } from '../../core/junction/boundary.ts';
import { counted } from '../../core/words.ts';
import { useEditorState } from '../../editor/context.ts';
import { formatTotal } from '../../editor/typed-values.ts';
import { CommandButton } from '../controls/commands.tsx';

/** The length of all routes, and whatever does not fit. */
export function WiringTotals(): ReactNode {
  const wired = useEditorState((state) => state.wired);
  if (!wired?.wiring.segments.length) return null;
  const { length, overflow, segments, densities, junctions, refined } = wired.wiring;
  const crowded = segments.filter(({ capacity }, segment) => densities[segment] > capacity).length;
  const narrow = wired.layout.shaping ? 0 : junctions.filter(isTooNarrow).length;
  return (
    <>
      <p role="status" aria-label="Wiring" aria-busy={!refined}>
        Routes are {formatTotal(length, wired.floorplan)} long, with{' '}
        {overflow ? (
          <span className="narrow">
            an overflow of {counted(overflow, 'track')} in {counted(crowded, 'segment')}
          </span>
        ) : (
          'no overflow'
        )}
        .
      </p>
      {narrow > 0 && (
        <p className="narrow">
          <span aria-hidden className="hollow-dot" />
          {narrow > 1 ? `${narrow} junctions are too narrow for their nets.` : '1 junction is too narrow for its nets.'}
        </p>
      )}
      {overflow + narrow > 0 && (
        <div className="chips">
          <CommandButton id="propose.space" labelled />
          <CommandButton id="toggle.congestion" labelled />
        </div>
      )}
    </>
  );
}
