import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readDesign } from '../formats/read-design.ts';

/** Tests that read the outside cases are skipped without this folder. */
export const CASES = process.env.PINWHEEL_CASES;

export const casePath = (name) => resolve(CASES, name);
export const caseFile = (name) => ({ name, bytes: readFileSync(casePath(name)) });
export const readCase = (...names) => readDesign(names.map(caseFile));
export const bookshelfSet = (stem) => ['blocks', 'nets', 'pl'].map((ending) => `benchmarks/${stem}.${ending}`);
