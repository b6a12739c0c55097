import type { Layout } from '../../core/layout.ts';

/** How much the picture shows. Lengths are in pixels. */
export interface Detail {
  /** Whether there is room for the names of regions, pins and pads. */
  roomy: boolean;
  badgeSize: number;
  badgeFont: number;
  largestName: number;
  /** The shortest channel that gets a badge, base that gets a count, and base that gets an arrowhead. */
  shortest: { badge: number; count: number; arrow: number };
}

const OVERVIEW: Detail = {
  roomy: false,
  badgeSize: 14,
  badgeFont: 9,
  largestName: 11,
  shortest: { badge: 64, count: 130, arrow: 64 },
};
const MEDIUM: Detail = {
  roomy: false,
  badgeSize: 16,
  badgeFont: 10,
  largestName: 13,
  shortest: { badge: 44, count: 70, arrow: 60 },
};
const CLOSE: Detail = {
  roomy: true,
  badgeSize: 20,
  badgeFont: 12,
  largestName: 18,
  shortest: { badge: 24, count: 30, arrow: 50 },
};

/** Detail follows the square pixels of screen that each region has, so panning never changes it. */
export function detailOf(layout: Layout | undefined, scale: number): Detail {
  if (!layout?.regions.length) return CLOSE;
  const { bounds, regions } = layout;
  const share = ((bounds[2] - bounds[0]) * (bounds[3] - bounds[1]) * scale ** 2) / regions.length;
  if (share >= 14_000) return CLOSE;
  return share >= 5000 ? MEDIUM : OVERVIEW;
}

const PRESENTING_FACTOR = 1.45;

/** The same detail in type that reads from the back of a room. */
export const enlarged = (detail: Detail): Detail => ({
  ...detail,
  badgeSize: detail.badgeSize * PRESENTING_FACTOR,
  badgeFont: detail.badgeFont * PRESENTING_FACTOR,
  largestName: detail.largestName * PRESENTING_FACTOR,
});
