import { append } from '../collections.ts';
import type { Region } from '../dissection/dissect.ts';
import { ENDS, type End, RING } from '../dissection/ends.ts';
import type { Port } from '../routing/ports.ts';
import type { Route, Run } from '../routing/route.ts';

/** What the routes do in one region. */
export interface Traffic {
  runs: Map<number, Run[]>;
  ports: { net: number; port: Port }[];
  /** The nets that pass through each of its ends. */
  through: [number[], number[]];
  /** The regions that end on this one. */
  bases: { region: number; end: End }[];
}

export function surveyTraffic(regions: readonly Region[], routes: readonly Route[]): Traffic[] {
  const traffic = regions.map((): Traffic => ({ runs: new Map(), ports: [], through: [[], []], bases: [] }));
  regions.forEach(({ ends }, region) => {
    for (const end of ENDS) if (ends[end] !== RING) traffic[ends[end]].bases.push({ region, end });
  });
  routes.forEach(({ runs, ports }, net) => {
    for (const port of ports) traffic[port.lane]?.ports.push({ net, port });
    for (const run of runs) {
      const region = regions[run.lane];
      if (!region) continue;
      append(traffic[run.lane].runs, net, run);
      if (run.from === region.from) traffic[run.lane].through[0].push(net);
      if (run.to === region.to) traffic[run.lane].through[1].push(net);
    }
  });
  return traffic;
}
