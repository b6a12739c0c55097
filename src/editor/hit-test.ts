import { minBy } from '../core/collections.ts';
import {
  type Box,
  boxAt,
  boxBetween,
  boxOf,
  contains,
  inflate,
  overlaps,
  type Point,
  SIDES,
  type Side,
} from '../core/model/geometry.ts';
import { arrowsInView } from './picture/arrows.ts';
import { bandOf, isNear, MIN_BAND_PIXELS } from './picture/bands.ts';
import { isLevelWithRow, pinRowBox } from './picture/pin-rows.ts';
import { blocksInView, junctionsInView, regionsInView, rolesOf, showsPins, wiresInView } from './picture/scene.ts';
import { shapedInView } from './picture/shaped.ts';
import { pinRowsOf } from './picture/wires.ts';
import { blocksOf, boxAround, type Items, namesOf } from './selection.ts';
import type { EditorState, Target } from './store.ts';
import { slateOf } from './study/slate.ts';

/** A place on the chip, and how far from it, in database units, a thing still counts as hit. */
export interface Probe {
  world: Point;
  reach: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const hits = (box: Box, { world }: Probe, margin = 0): boolean => contains(inflate(box, margin), boxAt(world));

/** The box around the selection, if it can be resized. */
export function resizableBox({ floorplan, selection, tool }: EditorState): Box | null {
  const blocks = blocksOf(floorplan, selection);
  return tool === 'select' && blocks.length && !blocks.some(({ locked }) => locked)
    ? boxAround(floorplan, selection)
    : null;
}

function handleAt(state: EditorState, probe: Probe): Target | null {
  const box = resizableBox(state);
  if (!box || !hits(box, probe, probe.reach)) return null;
  const sides = SIDES.filter((side): side is Side => {
    const outside = (side & 1 ? probe.world.y : probe.world.x) - box[side];
    // A small box keeps its middle free to be dragged.
    const inward = Math.min(probe.reach, (box[side | 2] - box[side & 1]) / 4);
    return (side < 2 ? -outside : outside) > -inward;
  });
  return sides.length ? { kind: 'handle', sides } : null;
}

function pinOrPadAt({ floorplan, camera }: EditorState, probe: Probe): Target | null {
  const near: { at: Point; target: Target }[] = floorplan.pads.map((pad) => ({
    at: pad,
    target: { kind: 'pad', name: pad.name },
  }));
  for (const block of blocksInView(floorplan.blocks, camera)) {
    if (!block.pins || !showsPins(block, camera.scale) || !hits(boxOf(block), probe, 2 * probe.reach)) continue;
    for (const { name, x, y } of block.pins) {
      near.push({ at: { x: block.x + x, y: block.y + y }, target: { kind: 'pin', block: block.name, pin: name } });
    }
  }
  const best = near.length ? minBy(near, ({ at }) => distance(at, probe.world)) : null;
  return best && distance(best.at, probe.world) <= 1.4 * probe.reach ? best.target : null;
}

/** The smallest block under the probe, so that one which lies inside another can be picked. */
export function blockAt(
  { floorplan, camera }: EditorState,
  probe: Probe,
  margin = 0,
): (Target & { kind: 'block' }) | null {
  const under = blocksInView(floorplan.blocks, camera).filter((block) => hits(boxOf(block), probe, margin));
  if (!under.length) return null;
  const inside = under.filter((block) => hits(boxOf(block), probe));
  return {
    kind: 'block',
    name: minBy((inside.length ? inside : under).reverse(), ({ width, height }) => width * height).name,
  };
}

function junctionAt({ wired, camera, preferences }: EditorState, probe: Probe): Target | null {
  if (!wired || !preferences.pins) return null;
  const rowOf = pinRowsOf(wired, camera.scale);
  const index = junctionsInView(wired, camera).find(
    (junction) =>
      isLevelWithRow(wired.layout, wired.wiring.junctions[junction], probe.world, camera.scale) &&
      hits(pinRowBox(rowOf(junction), camera.scale), probe),
  );
  return index === undefined ? null : { kind: 'junction', index };
}

function wireAt({ wired, camera, preferences }: EditorState, probe: Probe): Target | null {
  if (!wired || !preferences.routes) return null;
  const onPath = (path: Point[]): boolean =>
    path.some((point, i) => i > 0 && hits(boxBetween(path[i - 1], point), probe, probe.reach / 2));
  const wire = wiresInView(wired, camera)?.find(({ paths }) => paths.some(onPath));
  return wire ? { kind: 'net', name: wired.floorplan.nets[wire.net].name } : null;
}

/** The region whose band, if it is shown, lies under the probe. */
export function regionAt({ laidOut, camera, preferences }: EditorState, probe: Probe): number | null {
  if (!laidOut) return null;
  const { layout } = laidOut;
  const near = inflate(boxAt(probe.world), probe.reach + MIN_BAND_PIXELS / camera.scale);
  const shown = (region: number): boolean =>
    preferences[rolesOf(layout)[region].isSwitchbox ? 'switchboxes' : 'channels'];
  return (
    regionsInView(layout, camera).find(
      (region) =>
        isNear(layout, region, near) &&
        shown(region) &&
        hits(bandOf(layout, region, camera.scale), probe, probe.reach / 4),
    ) ?? null
  );
}

function shapedAt({ laidOut, camera }: EditorState, probe: Probe): Target | null {
  const band =
    laidOut &&
    shapedInView(laidOut.layout, camera).find(({ legs }) => legs.some(({ box }) => hits(box, probe, probe.reach / 4)));
  return band ? { kind: 'shaped', index: band.index } : null;
}

function spaceAt({ laidOut }: EditorState, probe: Probe): Target | null {
  if (!laidOut?.layout.rooms.length) return null;
  const { rooms, bounds, margin } = laidOut.layout;
  if (hits(bounds, probe, margin) && !hits(bounds, probe, -margin)) return { kind: 'ring' };
  const index = rooms.findIndex(({ box, occupant }) => occupant === null && hits(box, probe));
  if (index >= 0) return { kind: 'emptyRoom', index };
  return hits(bounds, probe) ? { kind: 'slack' } : null;
}

/** A precedence arrow. It can only be pointed at; a press goes to what lies under it. */
export function arrowAt({ laidOut, camera, preferences, exercise }: EditorState, probe: Probe): Target | null {
  if (!laidOut || !preferences.arrows || exercise) return null;
  const arrow = arrowsInView(laidOut.layout, camera).find(({ path }) =>
    path.some((point) => distance(point, probe.world) <= probe.reach),
  );
  return arrow ? { kind: 'arc', base: arrow.base, crosspiece: arrow.crosspiece } : null;
}

/** A pin, pad or block: something that a net can end on. */
export const terminalAt = (state: EditorState, probe: Probe): Target | null =>
  pinOrPadAt(state, probe) ?? blockAt(state, probe);

/** The topmost thing under the probe. A block's inside wins over whatever is drawn across it. */
export function hitTest(state: EditorState, probe: Probe): Target | null {
  const region = regionAt(state, probe);
  const isHidden = slateOf(state) !== null;
  const handle = handleAt(state, probe);
  const corner = handle?.kind === 'handle' && handle.sides.length > 1 ? handle : null;
  const block = blockAt(state, probe);
  const smallBlock = state.floorplan.blocks.some(
    ({ name, width, height }) => name === block?.name && Math.min(width, height) < 5 * probe.reach,
  );
  return (
    corner ??
    pinOrPadAt(state, probe) ??
    handle ??
    (smallBlock ? block : blockAt(state, probe, -probe.reach)) ??
    (isHidden ? null : (junctionAt(state, probe) ?? wireAt(state, probe))) ??
    (state.laidOut?.layout.shaping && !isHidden
      ? shapedAt(state, probe)
      : region === null
        ? null
        : { kind: 'region', index: region }) ??
    block ??
    spaceAt(state, probe)
  );
}

/** The blocks and pads that lie wholly in `area`, or that it touches at all if `touching` is set. */
export function itemsIn({ floorplan }: EditorState, area: Box, touching: boolean): Items {
  const caught = (box: Box): boolean => contains(area, box) || (touching && overlaps(area, box));
  return {
    blocks: namesOf(floorplan.blocks.filter((block) => caught(boxOf(block)))),
    pads: namesOf(floorplan.pads.filter((pad) => caught(boxAt(pad)))),
  };
}
