import { type ReactNode, useEffect, useMemo } from 'react';
import { lengthOf, type Route, sameRuns } from '../../core/routing/route.ts';
import { counted, percent } from '../../core/words.ts';
import { useApp } from '../../editor/context.ts';
import { linesOf } from '../../editor/picture/space.ts';
import type { WiringResult } from '../../editor/store.ts';
import { lighting } from '../../editor/study/spots.ts';
import { formatWithUnit } from '../../editor/typed-values.ts';
import type { AnalysisCall } from '../../worker/start-worker.ts';
import { useJob } from '../controls/use-job.ts';

const findRoutes: AnalysisCall<{ wired: WiringResult; net: number }, Route[]> = (api, { wired, net }) =>
  api.alternativesOf(wired.floorplan, wired.layout, net);

/** The routes that the router had for a net. Each lights up on the canvas when it is pointed at. */
export function NetAlternatives({ wired, net }: { wired: WiringResult; net: number }): ReactNode {
  const { editor } = useApp();
  const job = useMemo(
    () => (wired.wiring.refined && wired.wiring.routes[net].runs.length ? { wired, net } : null),
    [wired, net],
  );
  const { done } = useJob(findRoutes, job);
  const routes = done?.job === job ? done.result : null;
  useEffect(() => {
    if (!routes) return;
    editor.setState({ alternatives: { wired, routes } });
    return () => editor.setState({ alternatives: null });
  }, [editor, wired, routes]);
  if (!routes || routes.length < 2) return null;
  const taken = routes.findIndex((route) => sameRuns(route, wired.wiring.routes[net]));
  const shortest = lengthOf(routes[0]);
  return (
    <>
      <p className="note">
        The router had {counted(routes.length, 'route')}, dotted on the canvas
        {taken < 0 ? '.' : taken ? `, and took number ${taken + 1} to ease overflow.` : ', and took the shortest.'}
      </p>
      <fieldset className="chips" aria-label="Alternative routes">
        {routes.map((route, index) => {
          const length = lengthOf(route);
          const extra =
            length > shortest && shortest ? `, ${percent(length / shortest - 1)} more than the shortest` : '';
          const number = index + 1;
          return (
            <button
              key={number}
              type="button"
              className="chip"
              aria-label={`Route ${number}`}
              aria-current={index === taken}
              {...lighting(
                editor,
                { lines: linesOf(wired, [route]) },
                `Route ${number} is ${formatWithUnit(length, wired.floorplan)} long${extra}.`,
              )}
            >
              {number}
            </button>
          );
        })}
      </fieldset>
    </>
  );
}
