import type { Region } from '../dissection/dissect.ts';
import { RING } from '../dissection/ends.ts';
import type { Observer } from '../steps.ts';
import type { Arc } from './digraph.ts';

/** The channel precedence graph: one arc for each T-junction, from its base to its crosspiece. */
export function precedenceArcs(regions: readonly Region[], observer?: Observer): Arc[] {
  const arcs: Arc[] = [];
  regions.forEach(({ ends }, base) => {
    for (const crosspiece of ends) {
      if (crosspiece === RING) continue;
      arcs.push([base, crosspiece]);
      observer?.({ type: 'arc', base, crosspiece });
    }
  });
  return arcs;
}
