import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Floorplan } from '../core/model/floorplan.ts';
import { DEFAULT_PREFERENCES, type WiringResult } from '../editor/store.ts';
import { EXPORTS, type ExportId } from '../export/exports.ts';
import { writeExport } from '../export/write-export.ts';
import { InputError } from '../formats/input-error.ts';
import { saveFile } from './files.ts';
import { type DesignFlags, loadWith } from './load-layout.ts';
import { warn } from './output.ts';

export interface Target {
  path: string;
  id: ExportId;
  ending: string;
}

export const ENDINGS = Object.entries(EXPORTS).flatMap(([id, { endings }]) =>
  endings.map((ending) => ({ id: id as ExportId, ending })),
);

/** The format that a path's ending asks for. */
export function targetOf(path: string): Target | undefined {
  const [match] = ENDINGS.filter(({ ending }) => path.toLowerCase().endsWith(ending)).sort(
    (a, b) => b.ending.length - a.ending.length,
  );
  return match && { path, ...match };
}

function refuseInputs(paths: readonly string[], inputs: readonly string[]): void {
  const input = paths.find((path) => inputs.some((file) => resolve(file) === resolve(path)));
  if (input) throw new InputError({ file: input }, 'this is an input, and would be overwritten; choose another name');
}

/** Finds what can be known to be wrong with a target before a long job, and not after it. */
export function checkTarget({ path }: Target, inputs: readonly string[]): void {
  refuseInputs([path], inputs);
  if (!existsSync(dirname(path)))
    throw new InputError({ file: path }, 'it cannot be written: its folder does not exist');
}

/** Writes a floorplan as the target's ending asks. `wired` is its analysis, if there is one already. */
export function writeTarget(
  output: Target,
  floorplan: Floorplan,
  inputs: readonly string[],
  wired?: WiringResult,
): void {
  const written = writeExport(output.id, floorplan, DEFAULT_PREFERENCES, wired);
  const texts = Object.entries(written.files);
  const stem = output.path.slice(0, -output.ending.length);
  const paths = texts.map(([ending]) => (texts.length === 1 || ending === output.ending ? output.path : stem + ending));
  refuseInputs(paths, inputs);
  for (const [index, [, text]] of texts.entries()) saveFile(paths[index], text);
  for (const warning of written.warnings) warn(warning);
}

export function convertCommand(files: string[], { output, ...flags }: { output: Target } & DesignFlags): void {
  writeTarget(output, loadWith(files, flags), files);
}
