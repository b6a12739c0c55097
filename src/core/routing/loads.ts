import { groupBy } from '../collections.ts';
import type { Route, Run } from './route.ts';

/** A stretch of a lane and the number of nets on it. */
export interface Load extends Run {
  nets: number;
}

/** Every stretch that carries a net, cut wherever the number changes. */
export function laneLoads(routes: readonly Route[]): Load[] {
  const loads: Load[] = [];
  for (const [lane, runs] of groupBy(
    routes.flatMap((route) => route.runs),
    (run) => run.lane,
  )) {
    const starts = Float64Array.from(runs, ({ from }) => from).sort();
    const ends = Float64Array.from(runs, ({ to }) => to).sort();
    for (let started = 0, ended = 0, from = starts[0]; ended < ends.length; ) {
      const startsNext = started < starts.length && starts[started] <= ends[ended];
      const to = startsNext ? starts[started] : ends[ended];
      if (started > ended && to > from) loads.push({ lane, from, to, nets: started - ended });
      if (startsNext) started++;
      else ended++;
      from = to;
    }
  }
  return loads;
}
