import type { Line } from '../model/geometry.ts';

/** Compares walls as they are numbered: vertical ones from the left, then horizontal ones from the top. */
export const inReadingOrder = (a: Line, b: Line): number =>
  a.axis - b.axis || (a.axis ? b.at - a.at || a.from - b.from : a.at - b.at || b.to - a.to);

/** The id of a wall, from its place in that order and the number of vertical ones. */
export const wallId = (index: number, verticals: number): string =>
  index < verticals ? `v${index + 1}` : `h${index - verticals + 1}`;
