import { RING } from '../core/dissection/ends.ts';
import type { Layout } from '../core/layout.ts';
import type { Block, Floorplan, Pad } from '../core/model/floorplan.ts';
import { type Box, boxAt, boxOf, enclose, type Side } from '../core/model/geometry.ts';
import { memoLast } from './memo.ts';

export interface PinRef {
  block: string;
  pin: string;
}

/** A region as the one on a side of a block's room. Unlike its id, this lasts through edits elsewhere. */
export interface RegionRef {
  block: string;
  side: Side;
}

/** Blocks and pads, by name. They are the things that can be selected and moved together. */
export interface Items {
  blocks: readonly string[];
  pads: readonly string[];
}

/** Some items, or one pin, net or region. */
export interface Selection extends Items {
  pin?: PinRef;
  net?: string;
  region?: RegionRef;
}

export const NOTHING: Selection = { blocks: [], pads: [] };

export const countItems = ({ blocks, pads }: Items): number => blocks.length + pads.length;

export const hasSelection = (selection: Selection): boolean =>
  countItems(selection) > 0 || Boolean(selection.pin ?? selection.net ?? selection.region);

export const includesItems = (all: Items, some: Items): boolean =>
  some.blocks.every((name) => all.blocks.includes(name)) && some.pads.every((name) => all.pads.includes(name));

export const uniteItems = (a: Items, b: Items): Items => ({
  blocks: [...new Set([...a.blocks, ...b.blocks])],
  pads: [...new Set([...a.pads, ...b.pads])],
});

/** Adds `some` to `all`, or takes them out if they are all there. */
export function toggleItems(all: Items, some: Items): Items {
  if (!includesItems(all, some)) return uniteItems(all, some);
  return {
    blocks: all.blocks.filter((name) => !some.blocks.includes(name)),
    pads: all.pads.filter((name) => !some.pads.includes(name)),
  };
}

function named<T extends { name: string }>(all: readonly T[], names: readonly string[]): T[] {
  if (!names.length) return [];
  const wanted = new Set(names);
  return all.filter(({ name }) => wanted.has(name));
}

/** Every button asks for the selected blocks at every change. */
const namedBlocks = memoLast(named<Block>);

export const blocksOf = ({ blocks }: Floorplan, items: Items): readonly Block[] => namedBlocks(blocks, items.blocks);
export const padsOf = ({ pads }: Floorplan, items: Items): Pad[] => named(pads, items.pads);
export const namesOf = (things: readonly { name: string }[]): string[] => things.map(({ name }) => name);

/** The items that are not locked. */
export const movable = (floorplan: Floorplan, items: Items): Items => ({
  blocks: namesOf(blocksOf(floorplan, items).filter(({ locked }) => !locked)),
  pads: items.pads,
});

export const boxAround = (floorplan: Floorplan, items: Items): Box =>
  enclose([...blocksOf(floorplan, items).map(boxOf), ...padsOf(floorplan, items).map(boxAt)]);

/** A layout with the floorplan that it was made from, which may be some edits behind the one on screen. */
export interface LayoutResult {
  floorplan: Floorplan;
  layout: Layout;
}

/** A reference for each region, through the first block that lies beside it. */
export function regionRefs({ floorplan, layout }: LayoutResult): RegionRef[] {
  const refs = new Array<RegionRef>(layout.regions.length);
  layout.roomOfBlock.forEach((room, block) => {
    layout.rooms[room].sides.forEach((region, side) => {
      if (region !== RING) refs[region] ??= { block: floorplan.blocks[block].name, side: side as Side };
    });
  });
  return refs;
}

export function findRegion(result: LayoutResult | null, ref: RegionRef | undefined): number | null {
  if (!result || !ref) return null;
  const { floorplan, layout } = result;
  const room = layout.rooms[layout.roomOfBlock[floorplan.blocks.findIndex(({ name }) => name === ref.block)]];
  return room && room.sides[ref.side] !== RING ? room.sides[ref.side] : null;
}

/** The layout, if it is of the very blocks on screen. Edits that follow the walls need one that is not behind. */
export function currentLayout({
  floorplan,
  laidOut,
}: {
  floorplan: Floorplan;
  laidOut: LayoutResult | null;
}): LayoutResult | null {
  return laidOut?.floorplan.blocks === floorplan.blocks ? { floorplan, layout: laidOut.layout } : null;
}
