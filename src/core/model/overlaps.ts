import { minBy } from '../collections.ts';
import { indexBoxes } from './box-index.ts';
import type { Block } from './floorplan.ts';
import { type Box, enclose, opposite, overlaps, SIDES } from './geometry.ts';
import { tilesOf } from './outline.ts';

/** The boxes that one room must hold: a single one, or several that overlap and are taken as their bounding box. */
export interface Occupant {
  box: Box;
  members: number[];
}

/** The sets of boxes that are connected by overlaps, lone boxes included, each in rising order. */
export function overlapGroups(boxes: readonly Box[]): number[][] {
  const near = indexBoxes(boxes);
  const seen = new Uint8Array(boxes.length);
  const groups: number[][] = [];
  let unseen = boxes.length;
  for (let first = 0; first < boxes.length; first++) {
    if (seen[first]) continue;
    const group = [first];
    seen[first] = 1;
    unseen--;
    for (let next = 0; next < group.length && unseen; next++) {
      const box = boxes[group[next]];
      for (const other of near(box)) {
        if (seen[other] || !overlaps(box, boxes[other])) continue;
        seen[other] = 1;
        unseen--;
        group.push(other);
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

/** The largest rectangle of `box` outside `cover`; null if there is none. */
function outside(box: Box, cover: Box): Box | null {
  const area = (part: Box): number => Math.max(0, part[2] - part[0]) * Math.max(0, part[3] - part[1]);
  const largest = minBy(
    SIDES.map((side) => box.with(opposite(side), cover[side]) as Box),
    (part) => -area(part),
  );
  return area(largest) ? largest : null;
}

/**
 * Takes each group as its bounding box, and bounding boxes that overlap as one. A bystander that such a box covers in
 * part counts as its largest uncovered part. Were it swallowed too, one overlap would grow over a whole packed chip.
 */
export function occupantsOf(boxes: readonly Box[], groups: readonly number[][]): Occupant[] {
  const merged = (parts: Occupant[]): Occupant => ({
    box: enclose(parts.map(({ box }) => box)),
    members: parts.flatMap(({ members }) => members),
  });
  const all = groups.map((members): Occupant => ({ box: enclose(members.map((index) => boxes[index])), members }));
  let heaps = all.filter(({ members }) => members.length > 1);
  if (!heaps.length) return all;
  for (let before = Infinity; heaps.length < before; ) {
    const parts = heaps;
    before = parts.length;
    heaps = overlapGroups(parts.map(({ box }) => box)).map((group) => merged(group.map((index) => parts[index])));
  }
  const near = indexBoxes(heaps.map(({ box }) => box));
  const bystanders = all
    .filter(({ members }) => members.length === 1)
    .flatMap(({ box: whole, members }): Occupant[] => {
      let box = whole;
      for (const heap of near(whole)
        .sort((a, b) => a - b)
        .map((index) => heaps[index])) {
        const rest = overlaps(box, heap.box) ? outside(box, heap.box) : box;
        if (!rest) {
          heap.members.push(...members);
          return [];
        }
        box = rest;
      }
      return [{ box, members }];
    });
  return [...heaps, ...bystanders];
}

/** The pairs of blocks that share some area, by their outlines and not their bounding boxes. It stops at the first few. */
export function solidOverlaps(blocks: readonly Block[]): [number, number][] {
  const tiles = blocks.flatMap((block, owner) => tilesOf(block).map((box) => ({ box, owner })));
  const near = indexBoxes(tiles.map(({ box }) => box));
  for (const { box, owner } of tiles) {
    const pairs = near(box).filter((other) => tiles[other].owner > owner && overlaps(box, tiles[other].box));
    if (pairs.length) return pairs.map((other) => [owner, tiles[other].owner]);
  }
  return [];
}
