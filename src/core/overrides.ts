import { type Breaking, breakCycles } from './breaking/break-cycles.ts';
import { flag } from './breaking/exact/complete.ts';
import type { ExactOptions } from './breaking/exact/exact.ts';
import { Residual } from './breaking/residual.ts';
import { safeOrder } from './breaking/safe-order.ts';
import { range } from './collections.ts';
import { RING, type Room } from './dissection/dissect.ts';
import type { Flip } from './dissection/flip.ts';
import type { Placement } from './layout.ts';
import type { Method, Override } from './model/floorplan.ts';
import { SIDE_NAMES, type Side } from './model/geometry.ts';
import type { Occupant } from './model/overlaps.ts';
import { type Arc, type Digraph, digraphOf } from './precedence/digraph.ts';
import type { Observer } from './steps.ts';

/** The regions whose kind the user has set. */
export interface Forcing {
  switchboxes: number[];
  channels: number[];
}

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

function impossibleCycles(graph: Digraph, channels: readonly number[]): number[][] {
  const residual = new Residual(graph);
  const isForced = flag(graph.size, channels);
  for (const vertex of range(graph.size)) if (!isForced[vertex]) residual.delete(vertex);
  const cycles: number[][] = [];
  for (let cycle = residual.searchCycle(); cycle; cycle = residual.searchCycle()) {
    cycles.push(cycle);
    residual.delete(cycle[0]);
  }
  return cycles;
}

/** The graph without the forced switchboxes, and with arcs round the forced channels, so that no method can pick one. */
function constrained(graph: Digraph, { switchboxes, channels }: Forcing): Digraph {
  const [removed, bypassed] = [flag(graph.size, switchboxes), flag(graph.size, channels)];
  const arcs = range(graph.size).flatMap((from): Arc[] => {
    const reached = new Set(removed[from] || bypassed[from] ? [] : graph.successors[from]);
    for (const next of reached) if (bypassed[next]) for (const onward of graph.successors[next]) reached.add(onward);
    return [...reached].filter((to) => !removed[to] && !bypassed[to]).map((to) => [from, to]);
  });
  return digraphOf(graph.size, arcs);
}

/** Breaks the cycles around the user's choices. The lower bound is that of the graph without them. */
export function breakWithForcing(
  graph: Digraph,
  method: Method,
  forcing: Forcing,
  options: ExactOptions,
): Breaking & { impossible: number[][] } {
  if (!forcing.switchboxes.length && !forcing.channels.length)
    return { ...breakCycles(graph, method, options), impossible: [] };
  const { observer } = options;
  const impossible = impossibleCycles(graph, forcing.channels);
  const channels = forcing.channels.filter((region) => !impossible.some(([first]) => first === region));
  for (const region of forcing.switchboxes) observer?.({ type: 'switchbox', region, reason: 'forced' });
  for (const region of channels) observer?.({ type: 'channel-forced', region });
  // The order of the constrained graph is not the real one, so its steps are kept back.
  const choicesOnly: Observer | undefined =
    observer && ((step) => step.type === 'ordered' || step.type === 'stacked' || observer(step));
  const free = breakCycles(constrained(graph, { ...forcing, channels }), method, { ...options, observer: choicesOnly });
  return {
    ...safeOrder(graph, [...forcing.switchboxes, ...free.switchboxes], observer),
    lowerBound: breakCycles(graph, method, { steps: options.steps }).lowerBound,
    impossible,
  };
}
