import type { Crossing } from '../../core/dissection/crossings.ts';
import type { Floorplan, Override } from '../../core/model/floorplan.ts';
import { SIDE_NAMES } from '../../core/model/geometry.ts';
import { cornerName, overriddenRegions } from '../../core/overrides.ts';
import { type LayoutResult, regionRefs } from '../selection.ts';

/** Forces a region to be of a kind, or with null leaves it to the method again. */
export function forceRegion(laidOut: LayoutResult, region: number, kind: 'switchbox' | 'channel' | null): Floorplan {
  const { floorplan, layout } = laidOut;
  const regions = overriddenRegions(floorplan, layout.rooms, layout.roomOfBlock);
  const others = floorplan.overrides.filter((_, index) => regions[index] !== region);
  const ref = regionRefs(laidOut)[region];
  return {
    ...floorplan,
    overrides: kind && ref ? [...others, { block: ref.block, side: SIDE_NAMES[ref.side], kind }] : others,
  };
}

/** Makes the other line run through a "+". Flipping one back just takes its override away. */
export function flipOverride({ floorplan, layout }: LayoutResult, { corners, ending }: Crossing): Floorplan {
  const places = corners.flatMap(({ room, corner }) => {
    const block = floorplan.blocks[layout.roomOfBlock.indexOf(room)];
    return block ? [{ block: block.name, corner: cornerName(corner) }] : [];
  });
  const through = layout.regions[ending[0]].axis ? 'horizontal' : 'vertical';
  const isHere = (override: Override): boolean =>
    'corner' in override && places.some(({ block, corner }) => block === override.block && corner === override.corner);
  const others = floorplan.overrides.filter((override) => !isHere(override));
  return {
    ...floorplan,
    overrides:
      others.length < floorplan.overrides.length || !places.length ? others : [...others, { ...places[0], through }],
  };
}
