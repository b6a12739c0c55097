import { useMemo } from 'react';
import { useEditorState } from '../../editor/context.ts';
import { findRegion } from '../../editor/selection.ts';
import { pointedSpot, regionsOf, standingSpot } from '../../editor/study/spots.ts';

/** The regions that are lit now: by the pointer, or else by the step, the lesson or the selection. */
export function useLit(): ReadonlySet<number> {
  const lit = useEditorState((state) => {
    const selected = findRegion(state.laidOut, state.selection.region);
    return String(regionsOf(pointedSpot(state) ?? (selected === null ? standingSpot(state) : { regions: [selected] })));
  });
  return useMemo(() => new Set(lit ? lit.split(',').map(Number) : []), [lit]);
}

/** Whether a group of regions is the lit one, lies within it, or holds the only lit region. */
export const isLit = (lit: ReadonlySet<number>, regions: readonly number[]): boolean =>
  regions.length > 0 &&
  (lit.size === 1 ? regions.some((region) => lit.has(region)) : regions.every((region) => lit.has(region)));
