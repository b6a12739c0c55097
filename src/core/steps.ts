import type { Box, Line, Point } from './model/geometry.ts';

/** Steps from blocks to walls. Walls have no names yet, so these carry geometry. */
export type DissectionStep =
  | { type: 'through-cut'; wall: Line }
  | { type: 'rooms-grown'; area: Box; rooms: Box[]; holes: Box[] }
  | { type: 'crossing-split'; at: Point; through: Line }
  | { type: 'empty-room-removed'; room: Box; wall: Line }
  | { type: 'empty-room-kept'; room: Box };

/** Steps on the precedence graph. Numbers are indices into the regions, except where they say otherwise. */
export type BreakingStep =
  | { type: 'arc'; base: number; crosspiece: number }
  | { type: 'minimal-cycles'; cycles: number[][]; weights: number[] }
  // A pattern goes by the region that all its cycles share; its `cycles` index those of 'minimal-cycles'.
  | { type: 'pattern'; pattern: number; cycles: number[]; neighbours: number[]; independent: boolean }
  | { type: 'pattern-chosen'; pattern: number; reason: 'independent' | 'least-degree'; commonRegions: number[] }
  | { type: 'pattern-covered'; pattern: number; by: number | null }
  | { type: 'contracted'; region: number; into: number }
  | { type: 'kernel-searched'; regions: number[]; cycles: number[][]; found: number; lowerBound: number }
  | { type: 'switchbox'; region: number; reason: 'pattern' | 'long-cycle' | 'self-loop' | 'search' }
  | { type: 'stacked'; region: number }
  | { type: 'ordered'; region: number; order: number; from: 'source' | 'stack' | 'switchboxes' };

/** Steps at one T-junction. Numbers name nets as the junction's problem does. */
export type JunctionStep =
  | { type: 'junction'; base: number; crosspiece: number }
  | { type: 'pin-lists'; base: number[]; top: number[] }
  | { type: 'relation-dropped'; before: number; after: number }
  | { type: 'net-ordered'; net: number }
  | { type: 'nets-interchanged'; left: number; right: number; baseCrossings: number }
  | { type: 'pin-assigned'; net: number; slot: number };

/** A plain record of one thing that an algorithm did. It is never changed after it is reported. */
export type Step = DissectionStep | BreakingStep | JunctionStep;

/** Told of each step of a run. Observing never changes a result. */
export type Observer = (step: Step) => void;
