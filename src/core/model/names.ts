/** Hands out names that differ from those taken and from each other. */
export class NameSource {
  private readonly taken: Set<string>;
  private readonly nextNumber = new Map<string, number>();

  constructor(taken: Iterable<{ name: string }> = []) {
    this.taken = new Set(Array.from(taken, ({ name }) => name));
  }

  /** `prefix` and the lowest free number from `first` up. */
  numbered(prefix: string, first = 1): string {
    let number = this.nextNumber.get(prefix) ?? first;
    while (this.taken.has(`${prefix}${number}`)) number++;
    this.nextNumber.set(prefix, number);
    return this.take(`${prefix}${number}`);
  }

  /** `name` if it is free, or else `name_2`, `name_3`, … */
  like(name: string): string {
    return this.taken.has(name) ? this.numbered(`${name.replace(/_\d+$/, '')}_`, 2) : this.take(name);
  }

  /** The first free one of A, B, …, Z, AA, AB, … */
  lettered(): string {
    for (let index = 1; ; index++) {
      let name = '';
      for (let rest = index; rest > 0; rest = Math.floor((rest - 1) / 26))
        name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
      if (!this.taken.has(name)) return this.take(name);
    }
  }

  private take(name: string): string {
    this.taken.add(name);
    return name;
  }
}
