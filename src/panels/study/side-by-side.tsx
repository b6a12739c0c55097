import { type ReactNode, useMemo, useState } from 'react';
import { METHODS, type Method } from '../../core/model/floorplan.ts';
import { counted, listed } from '../../core/words.ts';
import { useApp } from '../../editor/context.ts';
import type { LayoutResult } from '../../editor/selection.ts';
import { METHOD_NAMES } from '../../editor/settings.ts';
import { lighting, sharedGraphOf } from '../../editor/study/spots.ts';
import type { AnalysisCall } from '../../worker/start-worker.ts';
import { Choice } from '../controls/choice.tsx';
import { useJob } from '../controls/use-job.ts';
import { MiniPlan } from './mini-plan.tsx';
import { useLit } from './use-lit.ts';

const breakByEach: AnalysisCall<{ laidOut: LayoutResult; methods: Method[] }, number[][]> = (
  api,
  { laidOut: { layout }, methods },
) => {
  const lengths = layout.regions.map(({ from, to }) => to - from);
  return Promise.all(
    methods.map(async (method) => (await api.breakCycles(sharedGraphOf(layout), method, { lengths })).switchboxes),
  );
};

const SIDES = ['Left method', 'Right method'];

/** Two methods on the same walls, without the user's overrides. */
export function SideBySide({ laidOut }: { laidOut: LayoutResult }): ReactNode {
  const { editor } = useApp();
  const lit = useLit();
  const own = editor.getState().floorplan.settings.method;
  const [methods, setMethods] = useState<Method[]>([own, own === 'exact' ? 'greedy' : 'exact']);
  const { done, failure } = useJob(
    breakByEach,
    useMemo(() => ({ laidOut, methods }), [laidOut, methods]),
  );
  if (!done) return <p className="empty">{failure ? `The methods failed: ${failure}` : 'Running both methods…'}</p>;
  const { floorplan, layout } = done.job.laidOut;
  const sets = done.result.map((switchboxes) => new Set(switchboxes));
  return (
    <>
      <p className="note">
        A switchbox that both methods pick is orange. One that only this method picks is red and dashed.
        {layout.overridden && ' Forced kinds are left out here.'}
      </p>
      <div className="side-by-side">
        {SIDES.map((label, side) => {
          const only = done.result[side].filter((region) => !sets[1 - side].has(region));
          const kindOf = (region: number): string =>
            sets[side].has(region) ? (sets[1 - side].has(region) ? 'switchbox' : 'differs') : 'channel';
          return (
            <div key={label} className="fields stacked">
              <Choice
                label={label}
                value={methods[side]}
                options={METHODS}
                nameOf={(method) => METHOD_NAMES[method].name}
                onChange={(method) => setMethods(methods.with(side, method))}
              />
              <MiniPlan
                label={`Switchboxes of ${METHOD_NAMES[methods[side]].name}`}
                floorplan={floorplan}
                layout={layout}
                classOf={(region) => `${kindOf(region)}${lit.has(region) ? ' lit' : ''}`}
                handlersOf={(region) =>
                  lighting(
                    editor,
                    { regions: [region] },
                    `${layout.regions[region].id} is a switchbox for ${['neither method', 'one method', 'both methods'][sets.filter((set) => set.has(region)).length]}.`,
                  )
                }
              />
              <p>
                <strong>{counted(sets[side].size, 'switchbox')}.</strong>{' '}
                {only.length
                  ? `Only here: ${listed(
                      only.map((region) => layout.regions[region].id),
                      12,
                    )}.`
                  : 'None is only here.'}
              </p>
            </div>
          );
        })}
      </div>
    </>
  );
}
