import { breakCycles } from '../../core/breaking/break-cycles.ts';
import { minBy } from '../../core/collections.ts';
import { checkChannelOrder, checkNetOrder, checkSwitchboxes, type Fault } from '../../core/debug/check-answers.ts';
import { junctionProblemAt } from '../../core/junction/chip-junctions.ts';
import { graphOf, isProvedMinimum, type Layout, spellCycle } from '../../core/layout.ts';
import { counted, listed } from '../../core/words.ts';
import { memoLast, memoWeak } from '../memo.ts';
import { namesOf } from '../selection.ts';
import type { Editor, WiringResult } from '../store.ts';
import { answerOf } from './slate.ts';
import type { Exercise, ExerciseKind, JunctionSketch } from './state.ts';

/** More nets than this are no exercise to do by hand. */
const MOST_NETS = 10;

/** A smallest set of switchboxes for the layout's walls, whatever method it was made with. */
export const bestSwitchboxes = memoWeak(
  (layout: Layout): number[] => (isProvedMinimum(layout) ? layout : breakCycles(graphOf(layout), 'exact')).switchboxes,
);

export const sketchOf = (wired: WiringResult, index: number): JunctionSketch => ({
  problem: junctionProblemAt(wired.floorplan, wired.layout, wired.wiring, index),
  names: namesOf(wired.floorplan.nets),
});

/** The junction that has most to think about, among those of a size to do by hand; null if none has two nets. */
export const exerciseJunction = memoLast((wired: WiringResult): (JunctionSketch & { title: string }) | null => {
  const { junctions } = wired.wiring;
  const fit = [...junctions.keys()].filter(
    (index) => junctions[index].order.length >= 2 && junctions[index].order.length <= MOST_NETS,
  );
  if (!fit.length) return null;
  const index = minBy(fit, (candidate) => -junctions[candidate].forcedCrossings - junctions[candidate].order.length);
  const [base, crosspiece] = [junctions[index].base, junctions[index].crosspiece].map(
    (region) => wired.layout.regions[region].id,
  );
  return { title: `The junction is where ${base} ends on ${crosspiece}.`, ...sketchOf(wired, index) };
});

function explainFault(
  fault: Fault,
  layout: Layout,
  nameOf: (item: number) => string,
): Omit<NonNullable<Exercise['verdict']>, 'right'> {
  switch (fault.kind) {
    case 'cycle':
      return {
        text: `The cycle ${spellCycle(layout, fault.cycle)} is left: each of these waits for the one before.`,
        spot: { cycles: [fault.cycle] },
      };
    case 'too-many':
      return { text: `That breaks every cycle, but ${counted(fault.fewest, 'switchbox')} will do.`, spot: {} };
    case 'incomplete':
      return {
        text: `The order is not complete: ${listed(fault.missing.map(nameOf))} still ${fault.missing.length > 1 ? 'have' : 'has'} no place.`,
        spot: {},
      };
    case 'junction': {
      const [base, crosspiece] = fault.arc.map(nameOf);
      return {
        text: `${base} ends on ${crosspiece}, so it has to come first: until it is routed, ${crosspiece} does not know its pins at that junction.`,
        spot: { arcs: [fault.arc] },
      };
    }
    default: {
      const why = {
        'non-crossing': 'they need not cross at all, and this way they cross twice',
        vertical: 'their pins face each other across the base, so crossing there makes a vertical constraint',
        geometry:
          'they are bound for different parts of the crosspiece, and nothing stops them from crossing in the base',
      }[fault.kind];
      return {
        text: `${nameOf(fault.nets[0])} belongs left of ${nameOf(fault.nets[1])}: ${why}.`,
        spot: {},
        nets: fault.nets,
      };
    }
  }
}

const PRAISE: Record<ExerciseKind, string> = {
  switchboxes: 'Right: no cycle is left, and the exact method needs no fewer switchboxes.',
  order: 'Right: every base comes before its crosspiece.',
  nets: 'Right: no pair crosses twice, none crosses between facing pins, and no more geometry relations can be kept.',
};

export function checkAnswer(editor: Editor): void {
  const { exercise, laidOut, wired } = editor.getState();
  if (!exercise || !laidOut) return;
  const { layout } = laidOut;
  const answer = answerOf(exercise, laidOut);
  const junction = exercise.kind === 'nets' && wired ? exerciseJunction(wired) : null;
  const fault = {
    switchboxes: () => checkSwitchboxes(graphOf(layout), answer, bestSwitchboxes(layout).length),
    order: () => checkChannelOrder(graphOf(layout), layout.switchboxes, answer),
    nets: () => junction && checkNetOrder(junction.problem, answer),
  }[exercise.kind]();
  const nameOf = (item: number): string => (junction ? junction.names[item] : layout.regions[item].id);
  const verdict = fault
    ? { right: false, ...explainFault(fault, layout, nameOf) }
    : { right: true, text: PRAISE[exercise.kind], spot: {} };
  editor.setState({ exercise: { ...exercise, answer, layout, verdict } });
}
