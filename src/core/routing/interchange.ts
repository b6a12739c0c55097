import type { Budget } from '../budget.ts';
import { range } from '../collections.ts';
import type { Random } from '../random.ts';
import type { Footprint, Occupancy } from './occupancy.ts';
import { lengthOf, type Route } from './route.ts';

/** The search ends after this many attempts for each net without a gain. One attempt looks at all of a net's routes. */
const PATIENCE = 2;

interface Choice {
  route: Route;
  length: number;
  footprint: Footprint;
}

const segmentsIn = (footprint: Footprint): Footprint => footprint.filter((_, i) => i % 3 === 0);

export interface InterchangeOptions {
  occupancy: Occupancy;
  segmentCount: number;
  /** A net's routes by rising length. It is asked once, and only for nets that meet overflow. */
  alternativesOf(net: number): Route[];
  random: Random;
  budget: Budget;
}

/** Phase two of Sechen's router: nets on overflowing segments change to other routes at random, never for the worse. */
export function interchange(first: readonly Route[], options: InterchangeOptions): Route[] {
  const { occupancy, random, budget } = options;
  const choiceOf = (route: Route): Choice => ({
    route,
    length: lengthOf(route),
    footprint: occupancy.footprintOf(route),
  });
  const chosen = first.map(choiceOf);
  const choices: Choice[][] = [];
  const segments = range(options.segmentCount);
  /** For each segment, the nets that have a route through it, whether they take that or not. */
  const candidates = segments.map((): number[] => []);
  const enter = (net: number, routes: readonly Choice[], known?: Choice): void => {
    const seen = new Set(known && segmentsIn(known.footprint));
    for (const { footprint } of routes) {
      for (let i = 0; i < footprint.length; i += 3) {
        if (!seen.has(footprint[i])) candidates[footprint[i]].push(net);
        seen.add(footprint[i]);
      }
    }
  };
  for (const [net, choice] of chosen.entries()) {
    occupancy.change(choice.footprint, 1);
    enter(net, [choice]);
  }

  /** Changes to one of the routes that add no overflow and, unless they take some away, no length. True on a gain. */
  const attempt = (net: number, pick: (better: Choice[]) => Choice): boolean => {
    const current = chosen[net];
    if (!choices[net]) {
      choices[net] = options.alternativesOf(net).map((route) => (route === current.route ? current : choiceOf(route)));
      enter(net, choices[net], current);
    }
    occupancy.change(current.footprint, -1);
    const cost = occupancy.costOf(current.footprint);
    const better: Choice[] = [];
    for (const choice of choices[net]) {
      const limit = choice.length <= current.length ? cost : cost - 1;
      if (choice !== current && occupancy.costOf(choice.footprint, limit) <= limit) better.push(choice);
    }
    budget.spend(choices[net].length * current.footprint.length);
    const next = better.length ? pick(better) : current;
    const gains = next !== current && (next.length < current.length || occupancy.costOf(next.footprint) < cost);
    occupancy.change(next.footprint, 1);
    chosen[net] = next;
    return gains;
  };

  const netOn = (segment: number): number => {
    for (;;) {
      const net = random.pick(candidates[segment]);
      const { footprint } = chosen[net];
      for (let i = 0; i < footprint.length; i += 3) if (footprint[i] === segment) return net;
    }
  };

  // No change raises the total, but one can move overflow to a segment that had none. So the list is made anew.
  for (let idle = 0; idle < PATIENCE * first.length && !budget.spent; ) {
    const crowded = segments.filter((segment) => occupancy.overflows(segment));
    if (!crowded.length) break;
    budget.spend(segments.length);
    for (let round = 0; round < Math.max(crowded.length, segments.length >> 4); round++) {
      const segment = random.pick(crowded);
      if (occupancy.overflows(segment)) idle = attempt(netOn(segment), random.pick) ? 0 : idle + 1;
    }
  }
  // A net that has left the overflow behind is never picked again, though a shorter route may have come free.
  for (const net of chosen.keys())
    if (choices[net] && chosen[net] !== choices[net][0]) attempt(net, ([shortest]) => shortest);
  return chosen.map(({ route }) => route);
}
