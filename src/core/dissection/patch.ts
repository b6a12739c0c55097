import { groupBy } from '../collections.ts';
import { type BoxIndex, indexBoxes } from '../model/box-index.ts';
import { type Axis, type Box, clamp, contains, middle, overlaps, type Point } from '../model/geometry.ts';
import type { Dissection } from './dissect.ts';
import { RING } from './ends.ts';
import { findHoles, growBoxes } from './grow.ts';
import { traceWalls } from './trace-walls.ts';
import { type Cell, createCell, enclosureOf } from './walls.ts';

/** If more than this share of the boxes lose their rooms, the walls are better made anew. */
const MOST_HOMELESS = 0.1;
const NONE = -1;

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

/** For each room, the box whose middle it holds; of several, one that it holds whole. Most are where they were. */
function findTenants(base: Dissection, boxes: readonly Box[]): Int32Array {
  const near = roomFinder(base);
  const tenants = new Int32Array(base.rooms.length).fill(NONE);
  const formerRoom = new Int32Array(boxes.length + 1);
  base.rooms.forEach(({ occupant }, room) => {
    if (occupant !== null && occupant < boxes.length) formerRoom[occupant] = room;
  });
  boxes.forEach((box, index) => {
    const centre = pointIn(box);
    const room = contains(base.rooms[formerRoom[index]].box, centre)
      ? formerRoom[index]
      : near(centre).find((other) => contains(base.rooms[other].box, centre));
    if (room !== undefined && (tenants[room] === NONE || contains(base.rooms[room].box, box))) tenants[room] = index;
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

/**
 * The rooms of an earlier dissection, for boxes of which few have changed. Walls slide where that is enough. The rooms
 * that a box has broken into are dissolved, and their boxes grow again. Null if too much has changed.
 */
export function patchRooms(base: Dissection, boxes: readonly Box[], bounds: Box): Cell[] | null {
  if (!base.rooms.length) return null;
  const tenants = findTenants(base, boxes);
  const contents = base.rooms.map(({ box }, room) => boxes[tenants[room]] ?? pointIn(box));
  const walls = slideWalls(base, contents);
  const rooms = base.rooms.map(
    ({ sides }) => sides.map((region, side) => (region === RING ? bounds[side] : walls[region])) as Box,
  );
  const isKept = rooms.map(
    (box, room) =>
      contains(bounds, box) &&
      contains(box, contents[room]) &&
      (tenants[room] !== NONE || base.rooms[room].occupant === null),
  );
  const grown = [...boxes];
  for (const [room, tenant] of tenants.entries()) if (isKept[room] && tenant !== NONE) grown[tenant] = rooms[room];
  const homeless = boxes.filter((box, index) => grown[index] === box);
  if (homeless.length > Math.max(3, MOST_HOMELESS * boxes.length)) return null;

  const intruders = indexBoxes(homeless);
  rooms.forEach((box, room) => {
    if (!isKept[room]) return;
    const isBroken =
      homeless.length < 8
        ? homeless.some((other) => overlaps(other, box))
        : intruders(box).some((other) => overlaps(homeless[other], box));
    if (tenants[room] !== NONE) grown[tenants[room]] = isBroken ? boxes[tenants[room]] : box;
    else if (!isBroken) grown.push(box);
  });
  const filled = isKept.every(Boolean) && !homeless.length ? grown : growBoxes(grown, bounds);
  const all = filled === grown ? grown : filled.concat(findHoles(filled, bounds));

  // Each "+" is split as it was.
  let verticals: Map<number, number[]> | undefined;
  const runsThrough = ({ x, y }: Point): Axis => {
    verticals ??= groupBy(base.regions.keys(), (region) => (base.regions[region].axis ? NaN : walls[region]));
    return verticals.get(x)?.some((region) => base.regions[region].from < y && y < base.regions[region].to) ? 0 : 1;
  };
  return traceWalls(all, enclosureOf(bounds), { runsThrough }).map((around, index) =>
    createCell(around, index < boxes.length ? { index, box: boxes[index] } : null),
  );
}
