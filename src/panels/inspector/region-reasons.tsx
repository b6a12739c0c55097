import { type ReactNode, useMemo } from 'react';
import { longCycles } from '../../core/debug/long-cycles.ts';
import { applyMove, type Suggestion } from '../../core/debug/suggest-moves.ts';
import { crossingsOf } from '../../core/dissection/crossings.ts';
import { forcedKind, type Layout, spellCycle } from '../../core/layout.ts';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { boxOf } from '../../core/model/geometry.ts';
import { minimalCycles } from '../../core/precedence/cycles.ts';
import { counted } from '../../core/words.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { flipOverride, forceRegion } from '../../editor/edits/overrides.ts';
import { placementOf } from '../../editor/final-results.ts';
import { commit } from '../../editor/history.ts';
import { goTo } from '../../editor/locate.ts';
import { memoWeak } from '../../editor/memo.ts';
import { refsOf } from '../../editor/picture/scene.ts';
import { currentLayout, type LayoutResult, NOTHING } from '../../editor/selection.ts';
import { isSettled, setHover } from '../../editor/store.ts';
import { lighting, reasonsOf, sharedGraphOf } from '../../editor/study/spots.ts';
import { formatWithUnit } from '../../editor/typed-values.ts';
import type { AnalysisCall } from '../../worker/start-worker.ts';
import { Choice } from '../controls/choice.tsx';
import { useJob } from '../controls/use-job.ts';

const MOST_CHIPS = 30;
const MOST_LONG_CYCLES = 20;

interface RegionProps {
  laidOut: LayoutResult;
  region: number;
}

const crossingsIn = memoWeak(crossingsOf);

function RegionChips({
  laidOut,
  regions,
  label,
}: {
  laidOut: LayoutResult;
  regions: readonly number[];
  label: string;
}): ReactNode {
  const { editor } = useApp();
  return (
    <fieldset className="chips" aria-label={label}>
      <span className="note">{regions.length ? `${label}:` : `${label}: none.`}</span>
      {regions.slice(0, MOST_CHIPS).map((region) => (
        <button
          key={region}
          type="button"
          className="chip"
          onClick={() => goTo(editor, { region: refsOf(laidOut)[region] })}
          {...lighting(editor, { regions: [region] }, `Region ${laidOut.layout.regions[region].id}.`)}
        >
          {laidOut.layout.regions[region].id}
        </button>
      ))}
      {regions.length > MOST_CHIPS && <span className="note">and {regions.length - MOST_CHIPS} more</span>}
    </fieldset>
  );
}

function CycleChip({ layout, cycle }: { layout: Layout; cycle: number[] }): ReactNode {
  const { editor } = useApp();
  const handlers = lighting(editor, { cycles: [cycle] }, `A cycle of ${cycle.length} regions.`);
  return (
    <button type="button" className="chip" {...handlers} onClick={handlers.onFocus}>
      {spellCycle(layout, cycle)}
    </button>
  );
}

function CyclesBroken({ laidOut: { layout }, region }: RegionProps): ReactNode {
  const { minimal, long } = useMemo(
    () => ({
      minimal: minimalCycles(sharedGraphOf(layout)).filter((cycle) => cycle.includes(region)),
      long: longCycles(sharedGraphOf(layout), MOST_LONG_CYCLES, region),
    }),
    [layout, region],
  );
  return (
    <details>
      <summary>
        It breaks {counted(minimal.length, 'minimal cycle')} and {long.complete ? '' : 'at least '}
        {counted(long.cycles.length, 'long one')}
      </summary>
      <div className="chips">
        {[...minimal, ...long.cycles].map((cycle) => (
          <CycleChip key={String(cycle)} layout={layout} cycle={cycle} />
        ))}
      </div>
    </details>
  );
}

const suggest: AnalysisCall<RegionProps, Suggestion[]> = (api, { laidOut, region }) =>
  api.suggestMoves(placementOf(laidOut.floorplan), laidOut.layout, region);

function Suggestions({ laidOut, region }: RegionProps): ReactNode {
  const { editor } = useApp();
  const { floorplan } = laidOut;
  const job = useMemo(() => ({ laidOut, region }), [laidOut, region]);
  const { done, failure } = useJob(suggest, job);
  if (done?.job !== job)
    return (
      <p className="note">
        {failure ? `The search for moves failed: ${failure}` : 'Looking for moves that would remove it…'}
      </p>
    );
  if (!done.result.length) return <p className="note">No small move of a block was found that removes it.</p>;
  return (
    <fieldset className="suggestions" aria-label="Moves that remove it">
      <span className="note">Any one of these removes a switchbox:</span>
      {done.result.map((move) => {
        const [[block, distance]] = move.shifts;
        const moved = applyMove(floorplan, move);
        const direction = [
          ['left', 'right'],
          ['down', 'up'],
        ][move.axis][Number(distance > 0)];
        const pushing = move.shifts.length > 1 ? `, pushing ${move.shifts.length - 1} more` : '';
        const apply = (): void => {
          commit(editor, 'Move', moved, { selection: NOTHING });
          setHover(editor, null);
        };
        return (
          <button
            key={block}
            type="button"
            className="button labelled"
            onClick={apply}
            {...lighting(
              editor,
              { boxes: move.shifts.map(([index]) => boxOf(moved.blocks[index])) },
              `The outlines show where the blocks would go. The analysis then finds ${counted(move.switchboxes, 'switchbox')}.`,
            )}
          >
            Move {floorplan.blocks[block].name} {direction} by {formatWithUnit(Math.abs(distance), floorplan)}
            {pushing}
          </button>
        );
      })}
    </fieldset>
  );
}

const KINDS = { auto: 'Left to the method', switchbox: 'Forced switchbox', channel: 'Forced channel' };

function Overrides({ laidOut, region }: RegionProps): ReactNode {
  const { editor } = useApp();
  const { layout } = laidOut;
  const kind = forcedKind(layout, region) ?? 'auto';
  // A layout that lags behind would take back the edits made since.
  const override = (label: string, edit: (current: LayoutResult) => Floorplan): void => {
    const current = currentLayout({ floorplan: editor.getState().floorplan, laidOut });
    if (current) commit(editor, label, edit(current));
  };
  const crossings = crossingsIn(layout).filter(({ through, ending }) => through === region || ending.includes(region));
  return (
    <>
      <div className="fields">
        <Choice
          label="Kind"
          value={kind}
          options={['auto', 'switchbox', 'channel']}
          nameOf={(option) => KINDS[option]}
          onChange={(option) =>
            override('Override', (current) => forceRegion(current, region, option === 'auto' ? null : option))
          }
        />
      </div>
      {crossings.length > 0 && (
        <div className="chips">
          {crossings.slice(0, MOST_CHIPS).map((crossing) => {
            const [through, first, second] = [crossing.through, ...crossing.ending].map(
              (member) => layout.regions[member].id,
            );
            return (
              <button
                key={`${first} ${second}`}
                type="button"
                className="chip"
                onClick={() => override('Flip', (current) => flipOverride(current, crossing))}
                {...lighting(
                  editor,
                  { points: [crossing.at] },
                  `${through} runs through here. Flipped, ${first} and ${second} become one region, and ${through} is split.`,
                )}
              >
                Flip the + with {crossing.through === region ? `${first} and ${second}` : through}
              </button>
            );
          })}
        </div>
      )}
    </>
  );
}

/** Why the selected region is what it is, and what would change that. */
export function RegionReasons({ laidOut, region }: RegionProps): ReactNode {
  const settled = useEditorState((state) => isSettled(state) && state.present.floorplan === laidOut.floorplan);
  const reasons = reasonsOf(laidOut.layout, region);
  const forced = forcedKind(laidOut.layout, region) === 'switchbox';
  return (
    <>
      {forced && <p>An override makes it a switchbox.</p>}
      {'all' in reasons ? (
        <RegionChips laidOut={laidOut} regions={reasons.all} label="Routed before it" />
      ) : reasons.ownCycle ? (
        <>
          <div className="chips">
            <span className="note">Only it breaks</span> <CycleChip layout={laidOut.layout} cycle={reasons.ownCycle} />
          </div>
          {!forced && <RegionChips laidOut={laidOut} regions={reasons.substitutes} label="Could take its place" />}
          {!forced && settled && <Suggestions laidOut={laidOut} region={region} />}
          {settled && <CyclesBroken laidOut={laidOut} region={region} />}
        </>
      ) : (
        <p>No cycle depends on it, so it could be a channel.</p>
      )}
      <Overrides laidOut={laidOut} region={region} />
    </>
  );
}
