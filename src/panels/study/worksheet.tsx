import type { ReactNode } from 'react';
import { safeOrder } from '../../core/breaking/safe-order.ts';
import { solveJunction } from '../../core/junction/solve-junction.ts';
import { spellCycle } from '../../core/layout.ts';
import { minimalCycles } from '../../core/precedence/cycles.ts';
import { useEditorState } from '../../editor/context.ts';
import { bestSwitchboxes, exerciseJunction } from '../../editor/study/exercises.ts';
import { sharedGraphOf } from '../../editor/study/spots.ts';
import { JunctionDrawing } from '../junction/junction-drawing.tsx';
import { TASKS } from './exercise-pane.tsx';
import { MiniPlan } from './mini-plan.tsx';

const MOST_REGIONS = 60;

/** A page of questions on the open floorplan, and a page with one right answer to each. */
export function Worksheet(): ReactNode {
  const wired = useEditorState((state) => state.wired);
  const count = wired?.layout.regions.length ?? 0;
  if (!wired || count < 1 || count > MOST_REGIONS)
    return (
      <p className="sheet">
        A worksheet needs a floorplan of 1 to {MOST_REGIONS} regions, and this one has {count}.
      </p>
    );
  const { floorplan, layout } = wired;
  if (layout.overlaps.length) return <p className="sheet">Some blocks overlap. Part them first; Shift+O does it.</p>;
  const graph = sharedGraphOf(layout);
  const { order, switchboxes } = safeOrder(graph, bestSwitchboxes(layout));
  const ids = (regions: readonly number[], link: string): string =>
    regions.map((region) => layout.regions[region].id).join(link);
  const junction = exerciseJunction(wired);
  const solution = junction && solveJunction(junction.problem, null);
  const questions = [
    ['List the T-junctions, each as base → crosspiece.', layout.arcs.map((arc) => ids(arc, ' → ')).join(';  ')],
    [
      'List the cycles of four regions.',
      minimalCycles(graph)
        .map((cycle) => spellCycle(layout, cycle))
        .join(';  '),
    ],
    [TASKS.switchboxes, ids(switchboxes, ', ')],
    [TASKS.order, ids(order, ', ')],
    ...(solution
      ? [[`${junction.title} ${TASKS.nets}`, solution.order.map((net) => junction.names[net]).join(', ')]]
      : []),
  ];
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section className="sheet worksheet" tabIndex={0} aria-label="Pages">
        {[false, true].map((answered) => (
          <article key={String(answered)} aria-label={answered ? 'Answer sheet' : 'Questions'}>
            <h3>
              {floorplan.name}: {answered ? 'answers' : 'channels and switchboxes'}
            </h3>
            <p className="note">
              {answered
                ? 'Other answers can be just as right. The exercises in Pinwheel check any.'
                : 'Name: ______________________________'}
            </p>
            <div className="figures">
              <MiniPlan
                label="The floorplan"
                floorplan={floorplan}
                layout={layout}
                classOf={(region) => (answered && switchboxes.includes(region) ? 'differs' : 'channel')}
                textOf={(region) => layout.regions[region].id}
              />
              {solution && <JunctionDrawing sketch={junction} order={answered ? solution.order : []} />}
            </div>
            <ol>
              {questions.map(([question, answer]) => (
                <li key={question}>
                  {question}
                  <p className={answered ? 'answer' : 'blank'}>{answered && (answer || 'None.')}</p>
                </li>
              ))}
            </ol>
          </article>
        ))}
      </section>
      <div className="actions">
        <button type="button" className="button labelled primary" onClick={() => window.print()}>
          Print
        </button>
      </div>
    </>
  );
}
