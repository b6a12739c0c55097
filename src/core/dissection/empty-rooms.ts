import { AXES, across, axisOf, middle, opposite, SIDES } from '../model/geometry.ts';
import type { Observer } from '../steps.ts';
import { boxInside, type Cell, endsOf, freeRange, isInner, lineOf, roomsFacing, type Wall } from './walls.ts';

/** Two opposite walls of an empty room, and where they can become one. */
interface Closure {
  kept: Wall;
  absorbed: Wall;
  at: number;
}

function findClosure(room: Cell): Closure | null {
  // A wall no longer than the room's side can be taken out; the rooms behind it grow into the space.
  for (const side of SIDES) {
    const wall = room.walls[side];
    if (!isInner(wall)) continue;
    const along = across(axisOf(side));
    const [low, high] = endsOf(wall);
    const kept = room.walls[opposite(side)];
    if (low === room.walls[along] && high === room.walls[along + 2]) return { kept, absorbed: wall, at: kept.at };
  }
  // Otherwise the room is the hub of a wheel, and two of its spokes have to slide into line.
  for (const axis of AXES) {
    const [kept, absorbed] = [room.walls[axis], room.walls[axis + 2]];
    const [first, second] = [freeRange(kept, room), freeRange(absorbed, room)];
    const [low, high] = [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
    if (low <= high) return { kept, absorbed, at: middle(low, high) };
  }
  return null;
}

function close(room: Cell, { kept, absorbed, at }: Closure): void {
  for (const side of SIDES) {
    const rooms = roomsFacing(room.walls[side], side);
    rooms.splice(rooms.indexOf(room), 1);
  }
  absorbed.rooms.forEach((rooms, half) => {
    for (const other of rooms) {
      other.walls[half ? absorbed.axis : absorbed.axis + 2] = kept;
      kept.rooms[half].push(other);
    }
  });
  kept.at = at;
}

/** Closes every empty room that can be closed without bending a wall or moving a block. Returns the rooms left. */
export function removeEmptyRooms(rooms: readonly Cell[], observer?: Observer): Cell[] {
  const empty = new Set(rooms.filter((room) => !room.content));
  for (let before = Infinity; empty.size < before; ) {
    before = empty.size;
    for (const room of empty) {
      const closure = findClosure(room);
      if (!closure) continue;
      const box = boxInside(room.walls);
      close(room, closure);
      empty.delete(room);
      observer?.({ type: 'empty-room-removed', room: box, wall: lineOf(closure.kept) });
    }
  }
  return rooms.filter((room) => room.content || empty.has(room));
}
