import { breakCycles } from '../breaking/break-cycles.ts';
import { across } from '../model/geometry.ts';
import { digraphOf } from '../precedence/digraph.ts';
import { precedenceArcs } from '../precedence/precedence.ts';
import type { Observer } from '../steps.ts';
import type { WiringGuide } from './cai/wiring-guide.ts';
import { crossingsOf } from './crossings.ts';
import type { Dissection } from './dissect.ts';
import { type Flip, flipCrossing } from './flip.ts';
import { type Cell, endsOf, isInner, leadsTo, type Wall } from './walls.ts';

/** What `exact` may spend on telling which walls will be switchboxes. */
const STEPS = 300_000;

/** Turns a "+" unless that would put a channel on a cycle, or touch a switchbox. */
export function turnIfFree(room: Cell, flip: Flip, isSwitchbox: (wall: Wall) => boolean): boolean {
  return flipCrossing(room, flip, (base, opposite, crosspiece) => {
    const walls = [base, opposite, crosspiece];
    const isChannel = (wall: Wall): boolean => isInner(wall) && !isSwitchbox(wall);
    const farEnds = [...endsOf(base), ...endsOf(opposite)].filter((end) => end !== crosspiece);
    return (
      walls.every(isChannel) && !leadsTo(farEnds, walls, isChannel) && !leadsTo(endsOf(crosspiece), walls, isChannel)
    );
  });
}

/**
 * Lets Cai's weights settle each "+" that can be split either way with no more switchboxes. `cells` and `walls` are
 * those that `dissection` describes. Returns the turns that were made.
 */
export function breakTies(
  dissection: Dissection,
  { cells, walls }: { cells: readonly Cell[]; walls: readonly Wall[] },
  guide: WiringGuide,
  observer?: Observer,
): Flip[] {
  const { regions, rooms } = dissection;
  // Walls that only nearly line up would make a narrow channel together.
  const isWithin = (a: number, b: number): boolean =>
    regions[b].gap[0] <= regions[a].at && regions[a].at <= regions[b].gap[1];
  const crossings = crossingsOf(dissection).filter(({ ending: [a, b] }) => isWithin(a, b) && isWithin(b, a));
  const wanted = guide
    .weigh(dissection, crossings)
    .map((reasons, index) => {
      const { axis } = regions[crossings[index].through];
      return {
        ...crossings[index],
        reasons,
        axis: across(axis),
        gain: reasons.weights[across(axis)] - reasons.weights[axis],
      };
    })
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
  if (!wanted.length) return [];
  const { switchboxes } = breakCycles(digraphOf(regions.length, precedenceArcs(regions)), 'exact', { steps: STEPS });
  const taken = new Set(switchboxes.map((region) => walls[region]));
  return wanted.flatMap(({ at, corners, reasons, axis }) => {
    const { room, corner } = corners.find((candidate) => rooms[candidate.room].occupant !== null) ?? corners[0];
    const flip = { occupant: rooms[room].occupant ?? -1, corner, through: axis };
    if (!turnIfFree(cells[room], flip, (wall) => taken.has(wall))) return [];
    observer?.({ type: 'crossing-turned', at, through: axis, ...reasons });
    return flip;
  });
}
