/** Stands in for a region's index where a wall is the edge of the bounds. */
export const RING = -1;

/** 0 for a region's end at `from`, 1 for its end at `to`. */
export type End = 0 | 1;
export const ENDS: readonly End[] = [0, 1];
export const otherEnd = (end: End): End => (end ? 0 : 1);
