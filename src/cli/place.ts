import { describeInterlock } from '../core/layout.ts';
import { type Effort, Impossible, type PlaceOptions } from '../core/placement/options.ts';
import { type Placed, type Progress, placeNow } from '../core/placement/place.ts';
import { placeRemarks, placeRows } from '../core/placement/place-report.ts';
import { analysed } from '../core/space/make-room.ts';
import { InputError } from '../formats/input-error.ts';
import { checkTarget, type Target, writeTarget } from './convert.ts';
import { loadWith, wholeLength } from './load-layout.ts';
import { print, table, warn } from './output.ts';

const BAR_WIDTH = 24;

interface PlaceFlags {
  output: Target;
  /** In design units; false to ignore the design's own. */
  outline?: [number, number] | false;
  wiringSpace: boolean;
  seed: number;
  effort: Effort;
  fewerSwitchboxes: number;
  interlock?: boolean;
  trackPitch?: number;
}

function showProgress({ share, phase }: Progress): void {
  const filled = Math.round(share * BAR_WIDTH);
  process.stderr.write(
    `\r[${'#'.repeat(filled).padEnd(BAR_WIDTH)}] ${String(Math.round(100 * share)).padStart(3)}% ${phase}\x1b[K`,
  );
}

export function placeCommand(
  files: string[],
  { output, outline: size, trackPitch, interlock = false, ...flags }: PlaceFlags,
): void {
  checkTarget(output, files);
  const floorplan = loadWith(files, { trackPitch });
  const [width, height] = (size || []).map((length) => wholeLength(length, floorplan, 'A side of the outline'));
  const outline = size ? { x: 0, y: 0, width, height } : size === false ? null : (floorplan.outline ?? null);
  const options: PlaceOptions = { ...flags, interlock, outline };
  let placed: Placed;
  try {
    placed = placeNow(floorplan, options, process.stderr.isTTY ? showProgress : undefined);
  } catch (error) {
    throw error instanceof Impossible ? new InputError({ file: files.join(', ') }, error.message) : error;
  } finally {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
  writeTarget(output, placed.floorplan, files, placed.result ?? undefined);
  const result =
    placed.result ?? (options.fewerSwitchboxes || interlock ? analysed(placed.floorplan, { quick: true }) : null);
  if (result?.layout.interlocked.length) warn(describeInterlock(result.floorplan, result.layout));
  for (const remark of placeRemarks(placed, result, options)) warn(remark);
  const met = placed.meetsOutline === null ? [] : [['Outline', placed.meetsOutline ? 'met' : 'not met']];
  print([
    `${floorplan.name}: seed ${options.seed}, ${options.effort} effort.`,
    '',
    ...table([...placeRows(placed, result), ...met]),
  ]);
}
