import type { CrossingWeights } from './dissection/cai/crossing-weights.ts';
import type { Decision } from './dissection/cai/decision-tree.ts';
import type { Axis, Box, Line, Point } from './model/geometry.ts';
import type { Leg } from './shaping/carving.ts';

/** Steps from blocks to walls. Walls have no names yet, so these carry geometry. */
export type DissectionStep =
  | { type: 'through-cut'; wall: Line }
  | { type: 'rooms-grown'; area: Box; rooms: Box[]; holes: Box[] }
  | { type: 'line-planted' | 'line-drawn'; line: Line; weight?: number }
  | { type: 'crossing-split'; at: Point; through: Line }
  | { type: 'crossing-flipped'; at: Point; through: Axis }
  | { type: 'empty-room-removed'; room: Box; axis: Axis; at: number }
  | { type: 'empty-room-kept'; room: Box };

/** Steps in which the wiring shapes the walls. */
export type CaiStep =
  | { type: 'edges-extended'; lines: Line[] }
  | { type: 'lines-merged'; lines: Line[]; from: number }
  | { type: 'slice-chosen'; wall: Line; weight: number; runnerUp: number | null }
  | ({ type: 'crossing-weighed'; at: Point } & CrossingWeights)
  | ({ type: 'crossings-decided' } & Decision)
  | ({ type: 'crossing-turned'; at: Point; through: Axis } & CrossingWeights);

/** Steps in the cover table. A clique goes by its region, and cycles index those of the last 'facial-dual'. */
export type CoverStep =
  | { type: 'clique-taken'; clique: number; essentialFor: number | null }
  | { type: 'row-dominated'; clique: number; by: number }
  | { type: 'column-dominated'; cycle: number; by: number };

export type SwitchboxReason =
  | 'forced'
  | 'self-loop'
  | 'better-partner'
  | 'fold-middle'
  | 'fold-end'
  | 'search'
  | 'pattern'
  | 'long-cycle'
  | 'first-met'
  | 'clique'
  | 'stand-in'
  | 'degree-product'
  | 'arcs-freed';

/** Steps on the precedence graph. Numbers are indices into the regions, except where they say otherwise. */
export type BreakingStep =
  | { type: 'arc'; base: number; crosspiece: number }
  | { type: 'minimal-cycles'; cycles: number[][]; weights: number[] }
  // A pattern goes by the region that all its cycles share; its `cycles` index those of 'minimal-cycles'.
  | { type: 'pattern'; pattern: number; cycles: number[]; neighbours: number[]; independent: boolean }
  | { type: 'pattern-chosen'; pattern: number; reason: 'independent' | 'least-degree'; commonRegions: number[] }
  | { type: 'pattern-covered'; pattern: number; by: number | null }
  | { type: 'contracted'; region: number; into: number }
  | { type: 'arc-dropped'; from: number; to: number }
  | { type: 'folded'; middle: number; kept: number; joined: number }
  | { type: 'kernel-searched'; regions: number[]; cycles: number[][]; found: number; lowerBound: number }
  | { type: 'component'; regions: number[] }
  | {
      type: 'facial-dual';
      cycles: number[][];
      edges: [number, number][];
      cliques: [region: number, cycles: number[]][];
    }
  | CoverStep
  | { type: 'cycle-met'; cycle: number[]; weights?: number[] }
  | { type: 'switchbox'; region: number; reason: SwitchboxReason; degrees?: [out: number, into: number] }
  | { type: 'channel-forced'; region: number }
  | { type: 'switchbox-exchanged'; region: number; longer: number }
  | { type: 'stacked'; region: number }
  | { type: 'ordered'; region: number; order: number; from: 'source' | 'stack' | 'switchboxes' };

/** Steps from a feedback set to channels that bend. */
export type ShapingStep =
  { type: 'set-expanded'; region: number } | { type: 'channel-bent'; region: number; legs: Leg[] };

/** Steps at one T-junction. Numbers name nets as the junction's problem does. */
export type JunctionStep =
  | { type: 'junction'; base: number; crosspiece: number }
  | { type: 'pin-lists'; base: number[]; top: number[] }
  | { type: 'relation-dropped'; before: number; after: number }
  | { type: 'net-ordered'; net: number }
  | { type: 'nets-interchanged'; left: number; right: number; baseCrossings: number }
  | { type: 'pin-assigned'; net: number; slot: number };

/** A plain record of one thing that an algorithm did. It is never changed after it is reported. */
export type Step = DissectionStep | CaiStep | BreakingStep | ShapingStep | JunctionStep;

/** Told of each step of a run. Observing never changes a result. */
export type Observer = (step: Step) => void;
