import type { Floorplan } from '../../core/model/floorplan.ts';
import type { Point } from '../../core/model/geometry.ts';
import { same } from '../history.ts';

/** Each thing takes its placed self, or only its place if it was changed in more than that since the run began. */
function carried<T extends Point & { name: string; locked?: boolean }>(start: T[], placed: T[], now: T[]): T[] {
  const pairs = new Map(start.map((thing, index) => [thing.name, [thing, placed[index]]]));
  return now.map((thing) => {
    const [before, after] = pairs.get(thing.name) ?? [];
    if (!before || thing.locked) return thing;
    return same({ ...thing, x: before.x, y: before.y }, before) ? after : { ...thing, x: after.x, y: after.y };
  });
}

/** Applies a placement of `start` to what the user has made of that meanwhile. No edit is lost but a move. */
export function carryPlacement(start: Floorplan, placed: Floorplan, now: Floorplan): Floorplan {
  const outline = placed.outline ?? now.outline;
  return {
    ...now,
    ...(outline && { outline }),
    blocks: carried(start.blocks, placed.blocks, now.blocks),
    pads: carried(start.pads, placed.pads, now.pads),
  };
}
