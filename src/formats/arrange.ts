import { sum } from '../core/collections.ts';
import { type Box, boxOf, enclose, type Point, type Rect } from '../core/model/geometry.ts';
import { roundStep } from '../core/model/units.ts';

/** Like `roundStep`, for lengths in design units, which may be fractions. */
const roundLength = (length: number): number => roundStep(length * 1e6) / 1e6;

/** Puts `loose` blocks in spaced rows, tallest first, to the right of the `placed` ones. It changes them in place. */
export function arrangeBlocks(loose: readonly Rect[], placed: readonly Rect[]): void {
  if (!loose.length) return;
  const gap = roundLength(Math.sqrt(sum(loose, ({ width, height }) => width * height) / loose.length) / 4);
  const rowWidth = Math.sqrt(sum(loose, ({ width, height }) => (width + gap) * (height + gap))) * 1.15;
  const taken = enclose(placed.map(boxOf));
  const left = placed.length ? taken[2] + gap : 0;
  let [x, y, top] = [left, taken[1], taken[1]];
  for (const block of loose.toSorted((a, b) => b.height - a.height)) {
    if (x > left && x + block.width - left > rowWidth) [x, y] = [left, top + gap];
    block.x = x;
    block.y = y;
    x += block.width + gap;
    top = Math.max(top, y + block.height);
  }
}

/** Spreads pads evenly along a rectangle a little outside `around`. It changes them in place. */
export function arrangePads(pads: readonly Point[], around: Box): void {
  const step = roundLength(Math.max(around[2] - around[0], around[3] - around[1]) / 1000);
  const [left, bottom] = [around[0] - 100 * step, around[1] - 100 * step];
  const [width, height] = [around[2] - around[0] + 200 * step, around[3] - around[1] + 200 * step];
  pads.forEach((pad, index) => {
    const travelled = Math.round((((index + 0.5) / pads.length) * 2 * (width + height)) / step) * step;
    const leg = (start: number, length: number): number => Math.max(0, Math.min(length, travelled - start));
    pad.x = left + leg(0, width) - leg(width + height, width);
    pad.y = bottom + leg(width, height) - leg(2 * width + height, height);
  });
}
