import { analyzeLayout } from '../analyze.ts';
import { sum } from '../collections.ts';
import { graphOf, type Layout, type Placement } from '../layout.ts';
import { indexBoxes } from '../model/box-index.ts';
import { AXES, type Axis, across, type Box, boxOf, overlaps } from '../model/geometry.ts';
import { whySwitchbox } from './reasons.ts';

const MOST_SUGGESTIONS = 3;
/** A move may push this many blocks along, the first included. */
const MOST_MOVED = 6;
/** Moves are tried until the layouts made for them have this many blocks in all. */
const BLOCKS_TO_TRY = 40_000;

/** Some blocks move along an axis. The first is the one that matters, and it pushes the others. */
export interface Move {
  axis: Axis;
  shifts: [block: number, distance: number][];
}

export interface Suggestion extends Move {
  /** How many switchboxes the analysis finds after the move. */
  switchboxes: number;
}

export function applyMove<P extends Placement>(placement: P, { axis, shifts }: Move): P {
  const distances = new Map(shifts);
  const key = axis ? 'y' : 'x';
  return {
    ...placement,
    blocks: placement.blocks.map((block, i) =>
      distances.has(i) ? { ...block, [key]: block[key] + (distances.get(i) ?? 0) } : block,
    ),
  };
}

/** Returns a function that moves a block and pushes those in its way; it gives null if they are too many or one is locked. */
function pusher({ blocks }: Placement): (block: number, axis: Axis, distance: number) => Move | null {
  const boxes = blocks.map(boxOf);
  const near = indexBoxes(boxes);
  return (first, axis, distance) => {
    const shifts = new Map([[first, distance]]);
    const pending = [first];
    for (const block of pending) {
      if (blocks[block].locked || shifts.size > MOST_MOVED) return null;
      const [front, back] = distance > 0 ? [axis + 2, axis] : [axis, axis + 2];
      const swept = boxes[block].with(front, boxes[block][front] + (shifts.get(block) ?? 0)) as Box;
      for (const other of near(swept)) {
        const needed = swept[front] - boxes[other][back];
        if (other === block || !overlaps(swept, boxes[other]) || Math.abs(needed) <= Math.abs(shifts.get(other) ?? 0))
          continue;
        shifts.set(other, needed);
        pending.push(other);
      }
    }
    return { axis, shifts: [...shifts] };
  };
}

/** A wheel comes apart when two of its spokes line up, so each block on one is moved until it clears the spoke opposite. */
function candidateMoves(placement: Placement, layout: Layout, cycle: readonly number[]): Move[] {
  const push = pusher(placement);
  const moves = new Map<string, Move>();
  layout.roomOfBlock.forEach((room, block) => {
    const box = boxOf(placement.blocks[block]);
    layout.rooms[room].sides.forEach((wall, side) => {
      if (!cycle.includes(wall)) return;
      const axis = AXES[side & 1];
      const targets = cycle
        .filter((other) => other !== wall && layout.regions[other].axis !== across(axis))
        .flatMap((other) => layout.regions[other].gap);
      for (const distance of targets.map((target) => target - box[side])) {
        const move = (side < 2 ? distance > 0 : distance < 0) ? push(block, axis, distance) : null;
        if (move) moves.set(`${block} ${axis} ${distance}`, move);
      }
    });
  });
  const effort = ({ shifts }: Move): number => sum(shifts, ([, distance]) => Math.abs(distance));
  return [...moves.values()].sort((a, b) => effort(a) - effort(b));
}

/** The smallest moves round a switchbox's own cycle after which the whole analysis finds fewer switchboxes. */
export function suggestMoves(placement: Placement, layout: Layout, region: number): Suggestion[] {
  const { ownCycle } = whySwitchbox(graphOf(layout), layout.switchboxes, region);
  const helps = ({ switchboxes, overlaps }: Layout): boolean =>
    !overlaps.length && switchboxes.length < layout.switchboxes.length;
  const suggestions: Suggestion[] = [];
  for (const move of candidateMoves(placement, layout, ownCycle ?? []).slice(
    0,
    Math.ceil(BLOCKS_TO_TRY / placement.blocks.length),
  )) {
    if (suggestions.length === MOST_SUGGESTIONS) break;
    if (suggestions.some(({ shifts }) => shifts[0][0] === move.shifts[0][0])) continue;
    const moved = applyMove(placement, move);
    const result = helps(analyzeLayout(moved, { draftFrom: layout })) && analyzeLayout(moved);
    if (result && helps(result)) suggestions.push({ ...move, switchboxes: result.switchboxes.length });
  }
  return suggestions;
}
