import { append, range } from '../../core/collections.ts';
import { type Box, clamp, overlaps } from '../../core/model/geometry.ts';

const CELL_PIXELS = 48;

/** Places labels on the screen so that none covers another, and keeps each where it was in the frame before. */
export class LabelBoard {
  /** Which of its candidate places each label took. */
  readonly choices = new Map<string, number>();
  private readonly before: ReadonlyMap<string, number>;
  private readonly kept = new Set<string>();
  private readonly cells = new Map<number, Box[]>();

  constructor(before: ReadonlyMap<string, number> = new Map()) {
    this.before = before;
  }

  /** Those that were shown last time come first, so that a newcomer does not push one out. */
  bySeniority<T>(labels: readonly T[], keyOf: (label: T) => string): T[] {
    const isSenior = (label: T): boolean => this.before.has(keyOf(label));
    return [...labels.filter(isSenior), ...labels.filter((label) => !isSenior(label))];
  }

  /**
   * Takes the label's last place if that is free, or else the first free one in the order of `preference`. Returns its
   * index among the candidates, or -1.
   */
  place(key: string, candidates: readonly Box[], preference?: readonly number[]): number {
    if (this.kept.has(key)) return -1;
    const fits = (index: number): boolean => index < candidates.length && this.isFree(candidates[index]);
    const last = this.before.get(key);
    const choice = last !== undefined && fits(last) ? last : (preference ?? range(candidates.length)).find(fits);
    if (choice === undefined) return -1;
    this.choices.set(key, choice);
    this.occupy(candidates[choice]);
    return choice;
  }

  /** Notes a label that stays as it was, and is not to be placed again. Its box is needed only where others may come near. */
  keep(key: string, box: Box | null): void {
    this.kept.add(key);
    this.choices.set(key, this.before.get(key) ?? 0);
    if (box) this.occupy(box);
  }

  private occupy(box: Box): void {
    for (const cell of cellsOf(box)) append(this.cells, cell, box);
  }

  private isFree(box: Box): boolean {
    return cellsOf(box).every((cell) => !this.cells.get(cell)?.some((other) => overlaps(other, box)));
  }
}

const cellAt = (pixels: number): number => clamp(Math.floor(pixels / CELL_PIXELS), -8, 500);

function cellsOf(box: Box): number[] {
  const cells: number[] = [];
  for (let x = cellAt(box[0]); x <= cellAt(box[2]); x++)
    for (let y = cellAt(box[1]); y <= cellAt(box[3]); y++) cells.push(x * 1024 + y);
  return cells;
}
