import { range } from '../collections.ts';
import type { Random } from '../random.ts';
import { type PinSites, seatGroups, sitesSpanned } from './pin-sites.ts';

/** Sechen's κ, which makes even one pin too many costly. */
const KAPPA = 5;

/** Which site each free pin of one cell is on, and Sechen's C3 for that. */
export class Seating {
  readonly sites: PinSites;
  penalty = 0;
  /** For each of the cell's pins; -1 for a fixed one. */
  readonly siteOf: Int32Array;
  /** For each group, its first site and the order of its pins from there. */
  firsts: number[];
  orders: number[][];
  private readonly taken: Int32Array;
  private readonly last = { group: 0, first: 0, a: 0, b: 0 };

  constructor(sites: PinSites, pinCount: number) {
    this.sites = sites;
    this.siteOf = new Int32Array(pinCount).fill(-1);
    this.taken = new Int32Array(4 * sites.perSide);
    this.firsts = [...sites.start];
    this.orders = sites.groups.map(({ pins }) => [...pins]);
    this.recount();
  }

  recount(): void {
    this.taken.fill(0);
    this.penalty = 0;
    for (const group of range(this.firsts.length)) this.seat(group, 1);
  }

  /** Moves a group to other sites, or changes the order within it as far as that is allowed. */
  shuffle(random: Random): void {
    const { groups, perSide, capacity } = this.sites;
    const { last } = this;
    last.group = random.integer(0, groups.length - 1);
    last.first = this.firsts[last.group];
    const group = groups[last.group];
    const reorders = group.pins.length > 1 && random.fraction() < 0.5;
    last.a = reorders && !group.ordered ? random.integer(0, group.pins.length - 1) : 0;
    last.b = reorders ? (group.ordered ? -1 : random.integer(0, group.pins.length - 1)) : 0;
    this.apply(
      reorders
        ? last.first
        : random.pick(group.sides) * perSide + random.integer(0, perSide - sitesSpanned(group, capacity)),
    );
  }

  undo(): void {
    this.apply(this.last.first);
  }

  /** Moves as few groups as it can so that no site is over its capacity. */
  settle(): void {
    if (!this.penalty) return;
    const seated = seatGroups(this.sites, this.firsts);
    this.firsts = Array.isArray(seated) ? seated : [...this.sites.start];
    this.recount();
  }

  /** Changing the order twice in the same way changes it back. */
  private apply(first: number): void {
    const { group, a, b } = this.last;
    const order = this.orders[group];
    this.seat(group, -1);
    this.firsts[group] = first;
    if (b < 0) order.reverse();
    else {
      const pin = order[a];
      order[a] = order[b];
      order[b] = pin;
    }
    this.seat(group, 1);
  }

  private seat(group: number, change: 1 | -1): void {
    const { capacity } = this.sites;
    const order = this.orders[group];
    for (let place = 0; place < order.length; place++) {
      const site = this.firsts[group] + Math.floor(place / capacity);
      this.siteOf[order[place]] = site;
      if (this.taken[site] > capacity) this.penalty -= (this.taken[site] - capacity + KAPPA) ** 2;
      this.taken[site] += change;
      if (this.taken[site] > capacity) this.penalty += (this.taken[site] - capacity + KAPPA) ** 2;
    }
  }
}
