import { groupBy } from '../collections.ts';
import { type BoxIndex, indexBoxes } from '../model/box-index.ts';
import {
  type Axis,
  type Box,
  boxBetween,
  clamp,
  contains,
  enclose,
  inflate,
  middle,
  overlaps,
  type Point,
} from '../model/geometry.ts';
import type { Dissection } from './dissect.ts';
import { type End, RING } from './ends.ts';
import { findHoles, growBoxes } from './grow.ts';
import { traceWalls } from './trace-walls.ts';
import { type Cell, createCell, createWall, type Enclosure, enclosureOf, type Wall } from './walls.ts';

/** If more than this share of the boxes lose their rooms, the walls are better made anew. */
const MOST_HOMELESS = 0.1;
const NONE = -1;

/** A room to be, and the earlier room that it still is, if any. */
interface Piece {
  box: Box;
  room: number;
}

/** The earlier walls and rooms, once the walls have slid. */
interface Slid {
  walls: Float64Array;
  rooms: Box[];
}

const indices = new WeakMap<Dissection, BoxIndex>();

function roomFinder(base: Dissection): BoxIndex {
  const near = indices.get(base) ?? indexBoxes(base.rooms.map(({ box }) => box));
  indices.set(base, near);
  return near;
}

const pointIn = (box: Box): Box => {
  const [x, y] = [middle(box[0], box[2]), middle(box[1], box[3])];
  return [x, y, x + 1, y + 1];
};

/**
 * For each room, the box whose middle it holds; of several, one that it holds whole. Most are where they were, though
 * one that came or went shifts the indices after it.
 */
function findTenants(base: Dissection, boxes: readonly Box[]): Int32Array {
  const { rooms } = base;
  const tenants = new Int32Array(rooms.length).fill(NONE);
  const formerRoom = new Int32Array(rooms.length);
  rooms.forEach(({ occupant }, room) => {
    if (occupant !== null) formerRoom[occupant] = room;
  });
  let shift = 0;
  boxes.forEach((box, index) => {
    let room: number | undefined = formerRoom[clamp(index + shift, 0, rooms.length - 1)];
    if (!contains(rooms[room].box, box)) {
      const centre = pointIn(box);
      room = roomFinder(base)(centre).find((other) => contains(rooms[other].box, centre));
      if (room === undefined) return;
      shift = (rooms[room].occupant ?? index + shift) - index;
    }
    if (tenants[room] === NONE || contains(rooms[room].box, box)) tenants[room] = index;
  });
  return tenants;
}

/** Where each wall goes: as little aside as clears the boxes on both sides, or nowhere if no place does. */
function slideWalls({ rooms, regions }: Dissection, contents: readonly Box[]): Float64Array {
  const low = new Float64Array(regions.length).fill(-Infinity);
  const high = new Float64Array(regions.length).fill(Infinity);
  rooms.forEach(({ sides }, room) => {
    for (let side = 0; side < 4; side++) {
      const region = sides[side];
      if (region === RING) continue;
      if (side < 2) high[region] = Math.min(high[region], contents[room][side]);
      else low[region] = Math.max(low[region], contents[room][side]);
    }
  });
  return low.map((least, region) =>
    least <= high[region] ? clamp(regions[region].at, least, high[region]) : regions[region].at,
  );
}

/** Grows the boxes of `pieces` that touch `area` into the gaps there, and adds the holes that are left. */
function fillGaps(pieces: Piece[], area: Box): void {
  const near = pieces.filter(({ box }) => overlaps(box, area));
  const cut = near.map(({ box }) => box.map((edge, side) => clamp(edge, area[side & 1], area[side | 2])) as Box);
  const grown = growBoxes(cut, area);
  near.forEach((piece, i) => {
    if (grown[i].every((edge, side) => edge === cut[i][side])) return;
    piece.box = piece.box.map((edge, side) => (grown[i][side] === cut[i][side] ? edge : grown[i][side])) as Box;
    piece.room = NONE;
  });
  for (const box of findHoles(grown, area)) pieces.push({ box, room: NONE });
}

/** Only the lines on which a side of a room came or went are traced. Elsewhere each wall stays what it was. */
function wallsOf(base: Dissection, slid: Slid, pieces: readonly Piece[], bounds: Box): Enclosure[] {
  const { regions } = base;
  const around = enclosureOf(bounds);
  const isIntact = new Uint8Array(base.rooms.length);
  const touched = [new Set<number>(), new Set<number>()];
  const touch = (box: Box): void => {
    for (let side = 0; side < 4; side++) touched[side & 1].add(box[side]);
  };
  for (const { box, room } of pieces) {
    if (room === NONE) touch(box);
    else isIntact[room] = 1;
  }
  slid.rooms.forEach((box, room) => {
    if (!isIntact[room]) touch(box);
  });
  const kept = regions.map(({ axis, gap }, region) =>
    touched[axis].has(slid.walls[region]) ? undefined : createWall(axis, slid.walls[region], gap),
  );
  const known = (piece: number, side: number): Wall | undefined => {
    const { room } = pieces[piece];
    return room === NONE ? undefined : kept[base.rooms[room].sides[side]];
  };

  // Each "+" is split as it was.
  let verticals: Map<number, number[]> | undefined;
  const endOf = (region: number, end: End): number => slid.walls[regions[region].ends[end]] ?? bounds[1 + 2 * end];
  const runsThrough = ({ x, y }: Point): Axis => {
    verticals ??= groupBy(regions.keys(), (region) => (regions[region].axis ? NaN : slid.walls[region]));
    return verticals.get(x)?.some((region) => endOf(region, 0) < y && y < endOf(region, 1)) ? 0 : 1;
  };
  return traceWalls(
    pieces.map(({ box }) => box),
    around,
    { runsThrough, known },
  );
}

/**
 * The rooms of an earlier dissection, for boxes of which few have changed. Walls slide where that is enough. The rooms
 * that a box has broken into are dissolved, and their boxes grow again. Null if too much has changed.
 */
export function patchRooms(base: Dissection, boxes: readonly Box[], bounds: Box): Cell[] | null {
  if (!base.rooms.length) return null;
  const tenants = findTenants(base, boxes);
  const contents = base.rooms.map(({ box }, room) => (tenants[room] === NONE ? pointIn(box) : boxes[tenants[room]]));
  const walls = slideWalls(base, contents);
  const edge = (sides: number[], side: number): number => (sides[side] === RING ? bounds[side] : walls[sides[side]]);
  const rooms = base.rooms.map(({ sides }): Box => [edge(sides, 0), edge(sides, 1), edge(sides, 2), edge(sides, 3)]);
  const isHoused = new Uint8Array(boxes.length);
  const isKept = rooms.map((box, room) => {
    const holds = contains(bounds, box) && contains(box, contents[room]);
    if (holds && tenants[room] !== NONE) isHoused[tenants[room]] = 1;
    return holds && (tenants[room] !== NONE || base.rooms[room].occupant === null);
  });
  const homeless = boxes.filter((_, index) => !isHoused[index]);
  if (homeless.length > Math.max(3, MOST_HOMELESS * boxes.length)) return null;

  const [intruders, invaded] = [indexBoxes(homeless), enclose(homeless)];
  const pieces = boxes.map((box): Piece => ({ box, room: NONE }));
  const dissolved = [...homeless];
  rooms.forEach((box, room) => {
    if (!isKept[room] || (overlaps(box, invaded) && intruders(box).some((other) => overlaps(homeless[other], box))))
      dissolved.push(boxBetween({ x: box[0], y: box[1] }, { x: box[2], y: box[3] }));
    else if (tenants[room] === NONE) pieces.push({ box, room });
    else pieces[tenants[room]] = { box, room };
  });
  // The margin is all rooms, which stop the others from growing where they are cut off.
  const area = inflate(enclose(dissolved), 1).map((at, side) => clamp(at, bounds[side & 1], bounds[side | 2])) as Box;
  if (dissolved.length) fillGaps(pieces, area);
  return wallsOf(base, { walls, rooms }, pieces, bounds).map((around, index) =>
    createCell(around, index < boxes.length ? { index, box: boxes[index] } : null),
  );
}
