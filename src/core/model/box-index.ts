import Flatbush from 'flatbush';
import type { Box } from './geometry.ts';

/** Returns the indices of the boxes that overlap or touch `area`, in no particular order. */
export type BoxIndex = (area: Box) => number[];

export function indexBoxes(boxes: readonly Box[]): BoxIndex {
  if (!boxes.length) return () => [];
  const tree = new Flatbush(boxes.length);
  for (const box of boxes) tree.add(box[0], box[1], box[2], box[3]);
  tree.finish();
  return (area) => tree.search(area[0], area[1], area[2], area[3]);
}
