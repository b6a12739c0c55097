import { indexBoxes } from './box-index.ts';
import { type Box, enclose, overlaps } from './geometry.ts';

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

/** Takes each group as its bounding box, again and again, since such a box may cover further blocks. */
export function occupantsOf(boxes: readonly Box[], groups: readonly number[][]): Occupant[] {
  let occupants = boxes.map((box, index): Occupant => ({ box, members: [index] }));
  for (let merges = groups; merges.length < occupants.length; merges = overlapGroups(occupants.map(({ box }) => box))) {
    const parts = occupants;
    occupants = merges.map((group) => ({
      box: enclose(group.map((index) => parts[index].box)),
      members: group.flatMap((index) => parts[index].members),
    }));
  }
  return occupants;
}
