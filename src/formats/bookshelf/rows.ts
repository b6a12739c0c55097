import { InputError, type Place, quote } from '../input-error.ts';
import type { TextFile } from '../text-file.ts';

/** One statement of a Bookshelf file. Colons, commas, brackets and equals signs only separate its words. */
export interface Row extends Place {
  words: string[];
}

export interface Rows {
  rows: Row[];
  /** Header counts such as `NumNets : 12`, by lower-case key. */
  counts: Map<string, Row>;
}

const SIGNATURE = /^(UCSC|UCLA|UMICH)\s+(blocks|nets|pl)\s+[\d.]+$/i;
const COUNT = /^Num(SoftRectangularBlocks|HardRectilinearBlocks|Terminals|Nets|Pins)\s*:\s*\S+$/i;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function wordsOf(statement: string): string[] {
  const [first] = statement.split(/\s/, 1);
  // A name may hold any punctuation, so only a keyword is taken apart.
  const name = /^(NetDegree|Num[a-z]+):/i.exec(first)?.[1] ?? first;
  return [
    name,
    ...statement
      .slice(name.length)
      .split(/[\s:,()=]+/)
      .filter(Boolean),
  ];
}

export function readRows({ name, text }: TextFile): Rows {
  const result: Rows = { rows: [], counts: new Map() };
  text.split('\n').forEach((line, index) => {
    const comment = line.search(/(^|\s)#/);
    const statement = (comment < 0 ? line : line.slice(0, comment)).trim();
    if (!statement || SIGNATURE.test(statement)) return;
    const row = { file: name, line: index + 1, words: wordsOf(statement) };
    if (COUNT.test(statement)) result.counts.set(row.words[0].toLowerCase(), row);
    else result.rows.push(row);
  });
  return result;
}

export const isNumber = (word: string | undefined): boolean => word !== undefined && NUMBER.test(word);

export function parseNumber(row: Row, word: string | undefined, what: string): number {
  if (word === undefined) throw new InputError(row, `${what} is missing`);
  if (!isNumber(word) || !Number.isFinite(Number(word)))
    throw new InputError(row, `${what} must be a number, not ${quote(word)}`);
  return Number(word);
}

export function parsePositive(row: Row, word: string | undefined, what: string): number {
  const value = parseNumber(row, word, what);
  if (value <= 0) throw new InputError(row, `${what} must be more than 0, not ${value}`);
  return value;
}

/** Drops the noise that floating-point arithmetic leaves in a decimal. */
export const tidy = (value: number): number => Number(value.toPrecision(12));
