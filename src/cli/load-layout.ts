import { analyzeLayout } from '../core/analyze.ts';
import { describeImpossible, describeInterlock, type Layout } from '../core/layout.ts';
import type { Floorplan, Settings } from '../core/model/floorplan.ts';
import { MAX_COORDINATE } from '../core/model/units.ts';
import { refuseOverlaps } from '../formats/analysis-json.ts';
import { InputError } from '../formats/input-error.ts';
import { loadDesign } from './files.ts';
import { warn } from './output.ts';

/** What flags can set in a design. The track pitch is in design units. */
export type DesignFlags = Partial<Settings> & { trackPitch?: number };

/** Reads a design, with what the flags give in place of its own. */
export function loadWith(files: readonly string[], { trackPitch, ...flags }: DesignFlags): Floorplan {
  const read = loadDesign(files).floorplan;
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const pitch = trackPitch === undefined ? read.trackPitch : wholeLength(trackPitch, read, 'The track pitch');
  return { ...read, trackPitch: pitch, settings: { ...read.settings, ...given } };
}

/** A length that a flag gives, in the design's database units. */
export function wholeLength(length: number, { resolution }: Floorplan, what: string): number {
  const whole = Math.round(length * resolution);
  if (whole >= 1 && whole <= MAX_COORDINATE) return whole;
  throw new InputError({}, `${what} must be from ${1 / resolution} to ${MAX_COORDINATE / resolution} in this design.`);
}

/** Reads a design and lays it out. Overlaps are bad input. */
export function loadLayout(files: readonly string[], flags: DesignFlags): { floorplan: Floorplan; layout: Layout } {
  const floorplan = loadWith(files, flags);
  const layout = analyzeLayout(floorplan);
  refuseOverlaps(floorplan, layout, files.join(', '));
  if (layout.interlocked.length) warn(describeInterlock(floorplan, layout));
  for (const cycle of layout.overridden?.impossible ?? []) warn(describeImpossible(layout, cycle));
  return { floorplan, layout };
}
