import type { Budget } from '../../budget.ts';
import { EDGE_LINES, type FreeLines, type Stretch } from './free-lines.ts';

/**
 * What can be drawn as channels, given some planted stretches. A line is anchored wherever a wall passes across it, and
 * whatever lies between two anchors can be drawn without making a cycle, which anchors the lines that cross it in
 * turn. Drawing never rules anything out, so the order does not matter. Once every line is drawn from end to end, each
 * block has a room, and only the planted stretches need be switchboxes.
 */
export class Closure {
  private readonly free: FreeLines;
  private readonly budget: Budget;
  /** The first and last anchored stop of each line; crossed over while it has none. */
  private readonly low: Int32Array;
  private readonly high: Int32Array;
  /** `line, low, high` before each change. Every change covers a new stop, which bounds their number. */
  private readonly trail: Int32Array;
  private trailLength = 0;
  private readonly queue: Int32Array;

  constructor(free: FreeLines, budget: Budget) {
    const { firstStop, lines, twin } = free;
    this.free = free;
    this.budget = budget;
    this.low = new Int32Array(lines.length).fill(twin.length);
    this.high = new Int32Array(lines.length).fill(-1);
    this.trail = new Int32Array(3 * twin.length);
    this.queue = new Int32Array(2 * twin.length);
    this.plant([-1, firstStop[EDGE_LINES]]);
  }

  /** A state that `undo` can go back to. */
  mark(): number {
    return this.trailLength;
  }

  undo(mark: number): void {
    const { trail, low, high } = this;
    for (let i = this.trailLength - 3; i >= mark; i -= 3) {
      low[trail[i]] = trail[i + 1];
      high[trail[i]] = trail[i + 2];
    }
    this.trailLength = mark;
  }

  covers([first, last]: Stretch): boolean {
    const line = this.free.lineOf[first];
    return this.low[line] <= first && last <= this.high[line];
  }

  /** Whether a stop lies between its line's anchors, or is one. */
  reaches(stop: number): boolean {
    const line = this.free.lineOf[stop];
    return this.low[line] <= stop && stop <= this.high[line];
  }

  /**
   * Anchors the lines that cross a stretch, but not those at its tips, and draws all that follows. With a `goal` it
   * stops as soon as that is covered, which leaves a state that is only fit to be undone.
   */
  plant([first, last]: Stretch, goal?: Stretch): void {
    const { lineOf, twin } = this.free;
    const { low, high, trail, queue } = this;
    const goalLine = goal ? lineOf[goal[0]] : -1;
    let trailLength = this.trailLength;
    let end = 0;
    let next = 0;
    for (let stop = first + 1; stop < last; stop++) queue[end++] = twin[stop];
    while (next < end) {
      const stop = queue[next++];
      const line = lineOf[stop];
      const from = low[line];
      const to = high[line];
      if (from <= stop && stop <= to) continue;
      trail[trailLength++] = line;
      trail[trailLength++] = from;
      trail[trailLength++] = to;
      if (stop < from) low[line] = stop;
      if (stop > to) high[line] = stop;
      if (to < 0) continue;
      if (line === goalLine && goal && this.covers(goal)) break;
      // The stop at the old end is crossed by a wall already, so only those beyond it are news.
      if (stop < from) for (let passed = from - 1; passed > stop; passed--) queue[end++] = twin[passed];
      else for (let passed = to + 1; passed < stop; passed++) queue[end++] = twin[passed];
    }
    this.trailLength = trailLength;
    this.budget.spend(next + 4);
  }
}
