import { sum } from '../core/collections.ts';
import { PATCHED_FROM } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { memoLast } from './memo.ts';

// When the workers are given their jobs, so that they leave the processor to the frames.

const HAS_FEW_CORES = (globalThis.navigator?.hardwareConcurrency ?? 1) < 4;

/** The full search starts when the floorplan has been left alone this long. */
export const REST_MILLISECONDS = 120;

const isLarge = ({ length }: Floorplan['blocks']): boolean => length > 300;

/** Above so many blocks a worker is left with some 100 MB of garbage, so it is replaced after each long job. */
export const isHuge = ({ blocks }: Floorplan): boolean => blocks.length > 5000;

const countPins = memoLast((nets: Floorplan['nets']) => sum(nets, (net) => net.pins.length));

/** With so many pins, the quick routes are a patch of those on show. */
export const isRewired = (floorplan: Floorplan): boolean => countPins(floorplan.nets) > 300 && !isHuge(floorplan);

/** In a gesture, the quick routes of such a floorplan would hold up its walls. They wait for a pause. */
export const isSlowToWire = ({ blocks, nets }: Floorplan): boolean =>
  isLarge(blocks) || countPins(nets) > (HAS_FEW_CORES ? 2500 : 5000);

/** With few cores, patches in a gesture have a break between them. */
export const breakAfterWiring = (floorplan: Floorplan): number => (HAS_FEW_CORES && isRewired(floorplan) ? 25 : 0);

/** What counts as such a pause, which has to be longer than a slow frame. */
export const pauseFor = ({ blocks }: Floorplan): number => (isLarge(blocks) ? REST_MILLISECONDS : 45);

/** With few cores, the drafts of a large floorplan in a gesture have a break between them, about as long as one takes. */
export const breakAfterDraft = ({ blocks }: Floorplan): number =>
  HAS_FEW_CORES && isLarge(blocks) ? Math.min(blocks.length / 150, 50) : 0;

const REHEARSED_DRAFTS = 24;

/**
 * A made-up edit, or null once there have been enough. A worker runs new code ten times slower, so these are analysed while
 * editing rests, and the user's first drag finds it up to speed. Small and huge floorplans gain nothing by that.
 */
export function rehearsalStep(floorplan: Floorplan, step: number): Floorplan | null {
  const { blocks } = floorplan;
  if (step >= REHEARSED_DRAFTS || blocks.length <= PATCHED_FROM || isHuge(floorplan)) return null;
  const index = Math.floor(((step + 0.5) * blocks.length) / REHEARSED_DRAFTS);
  const block = blocks[index];
  const moved = { ...block, x: block.x + Math.round(((step % 4) * block.width) / 4) + 1, y: block.y + step };
  return { ...floorplan, blocks: blocks.with(index, moved) };
}
