import { append, range } from '../../core/collections.ts';
import { type Box, overlaps } from '../../core/model/geometry.ts';

const CELL_PIXELS = 48;

/** Places labels on the screen so that none covers another, and keeps each where it was in the frame before. */
export class LabelBoard {
  /** Which of its candidate places each label took. */
  readonly choices = new Map<string, number>();
  private readonly before: ReadonlyMap<string, number>;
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
  place(key: string, candidates: readonly Box[], preference: readonly number[] = range(candidates.length)): number {
    const choice = [this.before.get(key) ?? -1, ...preference].find(
      (index) => candidates[index] && this.isFree(candidates[index]),
    );
    if (choice === undefined) return -1;
    this.choices.set(key, choice);
    this.occupy(candidates[choice]);
    return choice;
  }

  occupy(box: Box): void {
    for (const cell of this.cellsOf(box)) append(this.cells, cell, box);
  }

  private isFree(box: Box): boolean {
    return this.cellsOf(box).every((cell) => !this.cells.get(cell)?.some((other) => overlaps(other, box)));
  }

  private cellsOf(box: Box): number[] {
    const [left, top, right, bottom] = box.map((edge) => Math.max(-8, Math.min(500, Math.floor(edge / CELL_PIXELS))));
    const cells: number[] = [];
    for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) cells.push(x * 1024 + y);
    return cells;
  }
}
