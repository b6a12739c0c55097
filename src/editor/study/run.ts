import type { Layout } from '../../core/layout.ts';
import type { Floorplan } from '../../core/model/floorplan.ts';
import type { Step } from '../../core/steps.ts';
import { narrate } from './narrate.ts';
import type { ExplainStep, Run } from './state.ts';

const WALL_STEPS = /^(through-cut|rooms-grown|edges-|lines?-|slice-|crossings?-|empty-room-)/;

export function runOf(floorplan: Floorplan, { layout, steps }: { layout: Layout; steps: Step[] }): Run {
  const walls = steps.findLastIndex(({ type }) => WALL_STEPS.test(type)) + 1;
  const framed: ExplainStep[] = [
    { type: 'start' },
    ...steps.slice(0, walls),
    { type: 'regions-named' },
    ...steps.slice(walls),
    { type: 'done' },
  ];
  const run: Run = { floorplan, layout, steps: framed, spotAt: (index) => narrate(run, index).spot };
  return run;
}
