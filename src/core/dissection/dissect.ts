import { type Box, type Line, middle } from '../model/geometry.ts';
import type { Observer } from '../steps.ts';
import { removeEmptyRooms } from './empty-rooms.ts';
import { findHoles, growBoxes } from './grow.ts';
import { type Group, makeThroughCuts } from './through-cuts.ts';
import { traceWalls } from './trace-walls.ts';
import {
  boxInside,
  type Cell,
  createCell,
  enclosureOf,
  endsOf,
  freeRange,
  isInner,
  lineOf,
  type Wall,
} from './walls.ts';

/** Stands in for a region's index where a wall is the edge of the bounds. */
export const RING = -1;

/** An inner wall, as the centre line of the routing space that it stands for. */
export interface Region extends Line {
  /** `v1, v2, …` from the left and `h1, h2, …` from the top. */
  id: string;
  /** The strip around the centre line that is free of blocks along the whole region. */
  gap: [number, number];
  /** The regions on which it ends at `from` and at `to`, or `RING`. */
  ends: [number, number];
}

export interface Room {
  box: Box;
  /** The index of the box that it holds, or null for an empty room. */
  occupant: number | null;
  /** The region on each side, or `RING`. */
  sides: number[];
}

/** Rooms that tile `bounds`, and the regions between them, which meet only in T-junctions. */
export interface Dissection {
  bounds: Box;
  rooms: Room[];
  regions: Region[];
}

function furnish({ blocks, walls }: Group, boxes: readonly Box[], observer?: Observer): Cell[] {
  const contents = blocks.map((index) => ({ index, box: boxes[index] }));
  if (contents.length === 1) return [createCell(walls, contents[0])];
  const area = boxInside(walls);
  const rooms = growBoxes(
    contents.map(({ box }) => box),
    area,
  );
  const holes = findHoles(rooms, area);
  observer?.({ type: 'rooms-grown', area, rooms, holes });
  return traceWalls([...rooms, ...holes], walls, observer).map((around, i) => createCell(around, contents[i] ?? null));
}

/** Vertical walls from the left, then horizontal ones from the top. */
function inReadingOrder(walls: readonly Wall[]): Wall[] {
  return walls
    .map((wall) => ({ wall, ...lineOf(wall) }))
    .sort((a, b) => a.axis - b.axis || (a.axis ? b.at - a.at || a.from - b.from : a.at - b.at || b.to - a.to))
    .map(({ wall }) => wall);
}

function describe(cells: readonly Cell[], walls: readonly Wall[]): Omit<Dissection, 'bounds'> {
  const indices = new Map(walls.map((wall, index) => [wall, index]));
  const indexOf = (wall: Wall): number => indices.get(wall) ?? RING;
  const verticals = walls.filter(({ axis }) => axis === 0).length;
  return {
    rooms: cells.map((cell) => ({
      box: boxInside(cell.walls),
      occupant: cell.content?.index ?? null,
      sides: cell.walls.map(indexOf),
    })),
    regions: walls.map((wall, index) => {
      const [low, high] = endsOf(wall);
      const id = wall.axis ? `h${index - verticals + 1}` : `v${index + 1}`;
      return { id, ...lineOf(wall), gap: freeRange(wall), ends: [indexOf(low), indexOf(high)] };
    }),
  };
}

/** Gives each of `boxes`, which must lie within `bounds` and not overlap, a rectangular room of its own. */
export function dissect(boxes: readonly Box[], bounds: Box, observer?: Observer): Dissection {
  if (!boxes.length) return { bounds, rooms: [], regions: [] };
  const groups = makeThroughCuts(boxes, enclosureOf(bounds), observer);
  const cells = removeEmptyRooms(
    groups.flatMap((group) => furnish(group, boxes, observer)),
    observer,
  );
  const walls = [...new Set(cells.flatMap((cell) => cell.walls))].filter(isInner);
  for (const wall of walls) wall.at = middle(...freeRange(wall));
  for (const cell of cells) if (!cell.content) observer?.({ type: 'empty-room-kept', room: boxInside(cell.walls) });
  return { bounds, ...describe(cells, inReadingOrder(walls)) };
}
