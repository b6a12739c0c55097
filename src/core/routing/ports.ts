import type { Room } from '../dissection/dissect.ts';
import type { Layout } from '../layout.ts';
import { indexBoxes } from '../model/box-index.ts';
import type { Floorplan } from '../model/floorplan.ts';
import {
  across,
  axisOf,
  boxAt,
  boxOf,
  clamp,
  coordinate,
  nearestSide,
  type Point,
  pointOn,
  SIDES,
  type Side,
} from '../model/geometry.ts';
import { locateTerminals } from '../model/terminals.ts';
import { laneOf } from './lanes.ts';

/** A place where a terminal meets a lane. The stub from `pin` to there is not part of the route. */
export interface Port {
  pin: Point;
  lane: number;
  along: number;
  /** 0 when the pin lies on the lane's low side (left or below), 1 on its high side. */
  half: 0 | 1;
}

/** For each net and each of its terminals, the ports of which the route must reach one. */
export function findPorts(floorplan: Floorplan, layout: Layout): Port[][][] {
  const { bounds, rooms, roomOfBlock } = layout;
  const nets = locateTerminals(floorplan);
  const roomsAt = indexBoxes(floorplan.pads.length ? rooms.map(({ box }) => box) : []);

  const portOn = ({ box, sides }: Room, side: Side, pin: Point): Port => {
    const axis = across(axisOf(side));
    // Keeping off the room's corners leaves no doubt about which region a pin belongs to.
    const along = clamp(coordinate(pin, axis), box[axis] + 0.5, box[axis + 2] - 0.5);
    return { pin, lane: laneOf(layout, sides[side], side), along, half: side < 2 ? 1 : 0 };
  };
  const padPort = (pad: Point): Port => {
    const inside = { x: clamp(pad.x, bounds[0], bounds[2]), y: clamp(pad.y, bounds[1], bounds[3]) };
    const room = rooms[Math.min(...roomsAt(boxAt(inside)))];
    return portOn(room, nearestSide(room.box, inside), pad);
  };

  // The nets that may leave a block anywhere are spread evenly along each of its sides.
  const freeNets = new Int32Array(floorplan.blocks.length);
  const spread = new Int32Array(floorplan.blocks.length);
  for (const { block, pins } of nets.flat()) if (block !== null && !pins.length) freeNets[block]++;

  return nets.map((terminals) =>
    terminals.map(({ block, pins }) => {
      if (block === null) return pins.map(padPort);
      const room = rooms[roomOfBlock[block]];
      const box = boxOf(floorplan.blocks[block]);
      if (pins.length) return pins.map((pin) => portOn(room, nearestSide(box, pin), pin));
      const share = ++spread[block] / (freeNets[block] + 1);
      return SIDES.map((side) => {
        const axis = across(axisOf(side));
        const along = Math.round(box[axis] + share * (box[axis + 2] - box[axis]));
        return portOn(room, side, pointOn({ axis: axisOf(side), at: box[side] }, along));
      });
    }),
  );
}
