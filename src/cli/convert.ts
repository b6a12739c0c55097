import { resolve } from 'node:path';
import type { Settings } from '../core/model/floorplan.ts';
import { DEFAULT_PREFERENCES } from '../editor/store.ts';
import { EXPORTS, type ExportId } from '../export/exports.ts';
import { writeExport } from '../export/write-export.ts';
import { InputError } from '../formats/input-error.ts';
import { loadDesign, saveFile } from './files.ts';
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

export function convertCommand(files: string[], { output, ...flags }: { output: Target } & Partial<Settings>): void {
  const { floorplan } = loadDesign(files);
  const written = writeExport(
    output.id,
    { ...floorplan, settings: { ...floorplan.settings, ...flags } },
    DEFAULT_PREFERENCES,
  );
  const texts = Object.entries(written.files);
  const stem = output.path.slice(0, -output.ending.length);
  const paths = texts.map(([ending]) => (texts.length === 1 || ending === output.ending ? output.path : stem + ending));
  const input = paths.find((path) => files.some((file) => resolve(file) === resolve(path)));
  if (input) throw new InputError({ file: input }, 'this is an input, and would be overwritten; choose another name');
  for (const [index, [, text]] of texts.entries()) saveFile(paths[index], text);
  for (const warning of written.warnings) warn(warning);
}
