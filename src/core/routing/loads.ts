import type { Route, Run } from './route.ts';

/** A stretch of a lane and the number of nets on it. */
export interface Load extends Run {
  nets: number;
}

/** Every stretch that carries a net, cut wherever the number changes. */
export function laneLoads(routes: readonly Route[]): Load[] {
  const loads: Load[] = [];
  const edges: [starts: number[], ends: number[]][] = [];
  for (const { runs } of routes) {
    for (const { lane, from, to } of runs) {
      edges[lane] ??= [[], []];
      edges[lane][0].push(from);
      edges[lane][1].push(to);
    }
  }
  for (let lane = 0; lane < edges.length; lane++) {
    if (!edges[lane]) continue;
    const [starts, ends] = edges[lane].map((list) => new Float64Array(list).sort());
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
