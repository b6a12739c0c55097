import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Floorplan } from '../core/model/floorplan.ts';
import { readDesign } from '../formats/read-design.ts';

export const readFrom = (folder: string, files: readonly string[]): Floorplan =>
  readDesign(files.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }))).floorplan;

/** The files of a design among the outside benchmarks, such as "gsrc/n100" or "yal/ami33". */
function benchmarkFiles(stem: string): string[] {
  const endings = { yal: ['yal'], course: ['block', 'nets', 'rpt'] }[stem.split('/')[0]] ?? ['blocks', 'nets', 'pl'];
  return endings.map((ending) => `benchmarks/${stem}.${ending}`);
}

export const readBenchmark = (folder: string, stem: string): Floorplan => readFrom(folder, benchmarkFiles(stem));
