import { analyzeWiring } from '../core/analyze.ts';
import { proposeRoom } from '../core/space/make-room.ts';
import { spaceRemarks, spaceRows } from '../core/space/space-report.ts';
import { InputError } from '../formats/input-error.ts';
import { checkTarget, type Target, writeTarget } from './convert.ts';
import { type DesignFlags, loadLayout } from './load-layout.ts';
import { print, table, warn } from './output.ts';

export function spaceCommand(
  files: string[],
  { output, packing, ...flags }: { output: Target; packing: number } & DesignFlags,
): void {
  checkTarget(output, files);
  const { floorplan, layout } = loadLayout(files, flags);
  if (layout.interlocked.length)
    throw new InputError({ file: files.join(', ') }, 'blocks that interlock have no channels to size');
  const made = proposeRoom({ floorplan, layout, wiring: analyzeWiring(floorplan, layout) }, packing);
  writeTarget(output, made.result.floorplan, files, made.result);
  for (const remark of spaceRemarks(made)) warn(remark);
  print([
    `${floorplan.name}: track pitch ${floorplan.trackPitch / floorplan.resolution}, packing constant ${packing}.`,
    '',
    ...table([['', 'Before', 'After', 'Change'], ...spaceRows(made)]),
  ]);
}
