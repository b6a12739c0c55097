import type { Forcing } from './breaking/forcing.ts';
import type { Room } from './dissection/dissect.ts';
import { RING } from './dissection/ends.ts';
import type { Flip } from './dissection/flip.ts';
import type { Placement } from './layout.ts';
import type { Override } from './model/floorplan.ts';
import { SIDE_NAMES, type Side } from './model/geometry.ts';
import type { Occupant } from './model/overlaps.ts';

/** What the user's overrides came to. */
export interface Overridden extends Forcing {
  /** Cycles of nothing but forced channels. The first region of each was let off, since no order exists otherwise. */
  impossible: number[][];
  /** How many switchboxes the method finds without any override. */
  baseline: number;
}

type CornerName = Extract<Override, { corner: string }>['corner'];

export const cornerName = ([x, y]: readonly Side[]): CornerName => `${SIDE_NAMES[y]}-${SIDE_NAMES[x]}` as CornerName;

const blockIndices = ({ blocks, overrides }: Placement): Map<string, number> =>
  new Map(overrides.length ? blocks.map(({ name }, index) => [name, index]) : []);

export function flipsOf(placement: Placement, occupants: readonly Occupant[]): Flip[] {
  const indices = blockIndices(placement);
  return placement.overrides.flatMap((override): Flip[] => {
    if (!('corner' in override)) return [];
    const occupant = occupants.findIndex(({ members }) => members.includes(indices.get(override.block) ?? -1));
    const corner: [Side, Side] = [
      override.corner.endsWith('left') ? 0 : 2,
      override.corner.startsWith('bottom') ? 1 : 3,
    ];
    return [{ occupant, corner, through: override.through === 'vertical' ? 0 : 1 }];
  });
}

/** For each override of a kind, its region, or `RING` while none is on that side of its block. `RING` for a flip too. */
export function overriddenRegions(
  placement: Placement,
  rooms: readonly Room[],
  roomOfBlock: readonly number[],
): number[] {
  const indices = blockIndices(placement);
  return placement.overrides.map((override) =>
    'side' in override
      ? (rooms[roomOfBlock[indices.get(override.block) ?? -1]]?.sides[SIDE_NAMES.indexOf(override.side)] ?? RING)
      : RING,
  );
}

/** Where two overrides have come to mean one region, the later holds. */
export function forcingOf({ overrides }: Placement, regions: readonly number[]): Forcing {
  const kinds = new Map(
    overrides.flatMap((override, i) =>
      'kind' in override && regions[i] !== RING ? [[regions[i], override.kind]] : [],
    ),
  );
  const ofKind = (kind: string): number[] => [...kinds.keys()].filter((region) => kinds.get(region) === kind);
  return { switchboxes: ofKind('switchbox'), channels: ofKind('channel') };
}
