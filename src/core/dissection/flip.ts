import { type Axis, across, middle, type Side } from '../model/geometry.ts';
import { type Cell, endsOf, freeRange, isInner, mergeWalls, type Wall } from './walls.ts';

/** Asks that at a corner of a room, given by its two sides, the wall on the axis `through` should be the one that runs on. */
export interface Flip {
  occupant: number;
  corner: [Side, Side];
  through: Axis;
}

/**
 * Turns a "+" the other way: the wall that ends at the corner joins one that ends opposite it, and their crosspiece
 * is split in two. It returns false if that wall runs through already, or if none opposite can slide into line with it.
 */
export function flipCrossing(
  room: Cell,
  { corner, through }: Flip,
  allows: (base: Wall, opposite: Wall, crosspiece: Wall) => boolean = () => true,
): boolean {
  const along = across(through);
  const [base, crosspiece] = [room.walls[corner[through]], room.walls[corner[along]]];
  const end = corner[along] < 2 ? 0 : 1;
  if (!isInner(base) || !isInner(crosspiece) || endsOf(base)[end] !== crosspiece) return false;
  const [low, high] = freeRange(base);
  const opposite = crosspiece.rooms[end]
    .map(({ walls }) => walls[through])
    .find(
      (wall) =>
        isInner(wall) &&
        endsOf(wall)[1 - end] === crosspiece &&
        freeRange(wall)[0] <= high &&
        low <= freeRange(wall)[1],
    );
  if (!opposite || !allows(base, opposite, crosspiece)) return false;

  const beyond: Wall = { ...crosspiece, rooms: [[], []] };
  crosspiece.rooms.forEach((rooms, half) => {
    const { at } = half === end ? opposite : base;
    beyond.rooms[half] = rooms.filter(({ walls }) => walls[through].at >= at);
    crosspiece.rooms[half] = rooms.filter(({ walls }) => walls[through].at < at);
    for (const { walls } of beyond.rooms[half]) walls[half ? along : along + 2] = beyond;
  });
  const [otherLow, otherHigh] = freeRange(opposite);
  mergeWalls(base, opposite, middle(Math.max(low, otherLow), Math.min(high, otherHigh)));
  return true;
}
