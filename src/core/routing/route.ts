import { sum } from '../collections.ts';
import type { Port } from './ports.ts';

/** A longest stretch of one net along one lane. */
export interface Run {
  lane: number;
  from: number;
  to: number;
}

/** A tree of runs, and the port at which it meets each terminal. Both are empty for a net of under two terminals. */
export interface Route {
  runs: Run[];
  ports: Port[];
}

export const NO_ROUTE: Route = { runs: [], ports: [] };

export const lengthOf = ({ runs }: Route): number => sum(runs, ({ from, to }) => to - from);

export const sameRuns = (a: Route, b: Route): boolean =>
  a.runs.length === b.runs.length &&
  a.runs.every(({ lane, from, to }, i) => lane === b.runs[i].lane && from === b.runs[i].from && to === b.runs[i].to);

export const byLaneAndPlace = (a: Run, b: Run): number => a.lane - b.lane || Math.sign(a.from - b.from);

/** Joins the pieces that touch or overlap. It takes them over. */
export function joinRuns(pieces: Run[]): Run[] {
  const runs: Run[] = [];
  for (const piece of pieces.sort(byLaneAndPlace)) {
    const last = runs.at(-1);
    if (last?.lane === piece.lane && last.to >= piece.from) last.to = Math.max(last.to, piece.to);
    else runs.push(piece);
  }
  return runs.slice();
}
