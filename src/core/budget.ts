/** A limit on a search, counted in steps and not in time, so that every machine finds the same result. */
export class Budget {
  private left: number;

  constructor(steps: number) {
    this.left = steps;
  }

  get spent(): boolean {
    return this.left <= 0;
  }

  spend(steps: number): void {
    this.left -= steps;
  }
}
