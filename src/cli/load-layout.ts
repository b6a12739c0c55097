import { analyzeLayout } from '../core/analyze.ts';
import { describeImpossible, type Layout } from '../core/layout.ts';
import type { Floorplan, Settings } from '../core/model/floorplan.ts';
import { listed } from '../core/words.ts';
import { InputError, quote } from '../formats/input-error.ts';
import { loadDesign } from './files.ts';
import { warn } from './output.ts';

const MOST_NAMED = 50;

/** Reads a design and lays it out, with the settings that the flags give in place of its own. Overlaps are bad input. */
export function loadLayout(
  files: readonly string[],
  flags: Partial<Settings>,
): { floorplan: Floorplan; layout: Layout } {
  const read = loadDesign(files).floorplan;
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const floorplan = { ...read, settings: { ...read.settings, ...given } };
  const layout = analyzeLayout(floorplan);
  if (layout.overlaps.length) {
    const groups = layout.overlaps.map((group) =>
      listed(
        group.map((block) => quote(floorplan.blocks[block].name)),
        MOST_NAMED,
      ),
    );
    const more = groups.length > MOST_NAMED ? `; and ${groups.length - MOST_NAMED} more groups` : '';
    throw new InputError(
      { file: files.join(', ') },
      `these blocks overlap: ${groups.slice(0, MOST_NAMED).join('; ')}${more}`,
    );
  }
  for (const cycle of layout.overridden?.impossible ?? []) warn(describeImpossible(layout, cycle));
  return { floorplan, layout };
}
