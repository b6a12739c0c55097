import type { Random } from '../random.ts';
import { type Chip, POSE, X, Y } from './chip.ts';
import { changeForm, invertAspect, mirror } from './reshaping.ts';
import type { SequencePair } from './sequence-pair.ts';

/** Of a random fraction, the upper ends of the parts that stand for each kind of move. The rest are shoves. */
const UP_TO = { interchange: 0.3, beside: 0.45, reorder: 0.7, reshape: 0.8 };
/** A move is refused without a look at the nets if it would have to gain this length on each net of its cells. */
const HOPE = 30;

/**
 * Anneals a sequence pair, in which cells never overlap. Cells are not packed into a corner after each move: they stay
 * where they are unless they are pushed. So a move stays local, and only the nets of the cells that moved are measured.
 */
export class Packer {
  readonly pair: SequencePair;
  temperature = 0;
  /** How far a cell is shoved at most. */
  reach = 10;
  /** What each unit of length that does not fit the core costs, and each cell that no through-cut frees. */
  excessFactor = 1;
  unslicedFactor = 0;
  /** In stage 2 the margins belong to the sides as they stand, so cells keep their forms and turns. */
  refining = false;
  /** Whether the cells have to fit the core. While they do not, the moves go to those that are in the way. */
  firm = false;
  /** By how much the cells do not fit the core. */
  excess = 0;
  unsliced = 0;
  private readonly chip: Chip;
  private readonly random: Random;
  private readonly fixed: Uint8Array;
  /** The state before the move on trial. */
  private readonly poses: Float64Array;
  private readonly boxes: Float64Array;
  private readonly orders: Int32Array;
  private readonly wanted: Float64Array;
  private readonly spare: Float64Array;
  private readonly moved: Int32Array;
  private jammed: number[] = [];

  constructor(chip: Chip, pair: SequencePair, random: Random) {
    this.chip = chip;
    this.pair = pair;
    this.random = random;
    this.fixed = Uint8Array.from(chip.cells.slice(0, chip.size), ({ locked }) => Number(locked));
    this.poses = chip.poses.slice();
    this.boxes = chip.boxes.slice();
    this.wanted = chip.boxes.slice();
    this.spare = chip.boxes.slice();
    this.orders = new Int32Array(2 * chip.size);
    this.moved = new Int32Array(chip.size);
    this.settle();
  }

  get cost(): number {
    return (
      this.chip.wires.total + this.excessFactor * this.excess + (this.unsliced && this.unslicedFactor * this.unsliced)
    );
  }

  /** Pushes the cells apart as they stand, half of the way from each side. */
  settle(): void {
    const { chip, pair, wanted, fixed } = this;
    wanted.set(chip.boxes);
    const other = chip.boxes.slice();
    this.unsliced = pair.unsliced();
    this.excess = 0;
    for (let axis = 0; axis < 2; axis++) {
      this.excess += pair.fit(chip.boxes, axis, 1, chip.core, fixed);
      pair.fit(other, axis, -1, chip.core, fixed);
    }
    for (let i = 0; i < other.length; i++) chip.boxes[i] = (chip.boxes[i] + other[i]) / 2;
    for (let cell = 0; cell < chip.size; cell++) this.follow(cell);
    chip.wires.recompute();
    this.keep();
  }

  run(count: number): void {
    const { chip, random } = this;
    for (let i = 0; i < count && chip.movable.length; i++) {
      if (this.excess && this.firm && i % 32 === 0) this.findJammed();
      const cell = random.pick(
        this.excess && this.jammed.length && random.fraction() < 0.8 ? this.jammed : chip.movable,
      );
      const kind = random.fraction();
      const other = kind < UP_TO.beside ? this.neighbourOf(cell) : cell;
      if (kind < UP_TO.interchange) this.interchange(cell, other);
      else if (kind < UP_TO.beside) this.putBeside(cell, other);
      else if (kind < UP_TO.reorder) this.reorder(cell);
      else if (kind < UP_TO.reshape && !this.refining) {
        const how = random.fraction();
        if (!(how < 0.4 && mirror(chip, cell, random)) && !(how < 0.8 && changeForm(chip, cell, random, 0.3)))
          invertAspect(chip, cell, random);
      } else this.shove(cell);
      this.decide(cell, other, kind >= UP_TO.interchange && kind < UP_TO.reorder);
    }
  }

  /** Finds the cells on the rows and columns that are too long: pushed up from the low end, they lie higher than pushed down. */
  private findJammed(): void {
    const { chip, pair, fixed } = this;
    const [low, high] = [this.wanted, this.spare];
    for (let axis = 0; axis < 2; axis++) {
      for (let i = axis; i < low.length; i += 4) {
        const size = chip.boxes[i + 2] - chip.boxes[i];
        low[i] = fixed[i >> 2] ? chip.boxes[i] : chip.core[axis];
        high[i] = fixed[i >> 2] ? chip.boxes[i] : chip.core[axis + 2] - size;
        low[i + 2] = low[i] + size;
        high[i + 2] = high[i] + size;
      }
      pair.push(low, axis, 1, chip.core[axis], Infinity, fixed);
      pair.push(high, axis, -1, chip.core[axis + 2], -Infinity, fixed);
    }
    this.jammed = chip.movable.filter(
      (cell) => low[4 * cell] > high[4 * cell] || low[4 * cell + 1] > high[4 * cell + 1],
    );
  }

  /** The nearest of a few random cells. */
  private neighbourOf(cell: number): number {
    const { poses, movable } = this.chip;
    let best = cell;
    let least = Infinity;
    for (let tries = 1 + this.random.fraction() * movable.length * 0.3; tries > 0; tries--) {
      const other = this.random.pick(movable);
      const distance =
        Math.abs(poses[POSE * other + X] - poses[POSE * cell + X]) +
        Math.abs(poses[POSE * other + Y] - poses[POSE * cell + Y]);
      if (other === cell || distance >= least) continue;
      best = other;
      least = distance;
    }
    return best;
  }

  private interchange(a: number, b: number): void {
    const { chip, poses, random } = this;
    this.pair.swap(a, b);
    chip.moveTo(a, poses[POSE * b + X], poses[POSE * b + Y]);
    chip.moveTo(b, poses[POSE * a + X], poses[POSE * a + Y]);
    if (this.refining) return;
    const differ = chip.aspectOf(a) > 1 !== chip.aspectOf(b) > 1;
    if (differ === random.fraction() < 0.8) invertAspect(chip, a, random);
    if (differ === random.fraction() < 0.8) invertAspect(chip, b, random);
  }

  /** Next to the other cell on a random side. That keeps a slicing pair slicing. */
  private putBeside(cell: number, other: number): void {
    const { chip, pair, random, boxes, poses } = this;
    if (cell === other) return;
    if (!this.refining && random.fraction() < 0.4) invertAspect(chip, cell, random);
    const side = random.integer(0, 3);
    const before = (places: Int32Array): number => places[other] - (places[cell] < places[other] ? 1 : 0);
    pair.shift(false, cell, before(pair.inPlus) + (side === 0 || side === 3 ? 0 : 1));
    pair.shift(true, cell, before(pair.inMinus) + (side < 2 ? 0 : 1));
    chip.moveTo(cell, poses[POSE * other + X], poses[POSE * other + Y]);
    const half = chip.poses[POSE * cell + 2 + (side & 1)];
    chip.poses[POSE * cell + (side & 1)] = boxes[4 * other + side] + (side < 2 ? -half : half) * random.fraction();
  }

  /** A few places along one order, which changes how the cell stands to those that it passes. */
  private reorder(cell: number): void {
    const { pair, random } = this;
    const inMinus = random.fraction() < 0.5;
    const span = Math.ceil(0.5 * Math.sqrt(this.chip.size) * random.fraction());
    const to = (inMinus ? pair.inMinus : pair.inPlus)[cell] + (random.fraction() < 0.5 ? -span : span);
    pair.shift(inMinus, cell, Math.max(0, Math.min(this.chip.size - 1, to)));
    if (random.fraction() < 0.5) this.shove(cell);
  }

  private shove(cell: number): void {
    this.chip.poses[POSE * cell + this.random.integer(0, 1)] += this.reach * (2 * this.random.fraction() - 1);
  }

  /** Moves a cell and its ends to where its box was pushed. */
  private follow(cell: number): void {
    const { chip, wanted } = this;
    chip.poses[POSE * cell + X] += chip.boxes[4 * cell] - wanted[4 * cell];
    chip.poses[POSE * cell + Y] += chip.boxes[4 * cell + 1] - wanted[4 * cell + 1];
    chip.updateEnds(cell);
  }

  private decide(first: number, second: number, reordered: boolean): void {
    const { chip, pair, random, wanted, moved } = this;
    const { boxes, wires } = chip;
    const unsliced = reordered && this.unslicedFactor ? pair.unsliced() : this.unsliced;
    let allowed = -this.temperature * Math.log(1 - random.fraction()) + this.excessFactor * this.excess;
    if (unsliced !== this.unsliced) allowed -= this.unslicedFactor * (unsliced - this.unsliced);
    const hope = HOPE * (wires.pull[first] + wires.pull[second]);
    chip.updateBox(first);
    chip.updateBox(second);
    wanted.set(boxes);
    let excess = 0;
    for (let axis = 0; axis < 2 && allowed - this.excessFactor * excess > -hope; axis++) {
      // The push goes the way that the cell went, so that it shoves others and is not just put back.
      const gone = chip.poses[POSE * first + axis] - this.poses[POSE * first + axis];
      excess += pair.fit(
        boxes,
        axis,
        (first === second && gone ? gone : random.fraction() - 0.5) > 0 ? 1 : -1,
        chip.core,
        this.fixed,
      );
    }
    allowed -= this.excessFactor * excess;
    let count = 0;
    let accepted = false;
    if (allowed > -hope) {
      for (let cell = 0; cell < chip.size; cell++)
        if (
          cell === first ||
          cell === second ||
          boxes[4 * cell] !== wanted[4 * cell] ||
          boxes[4 * cell + 1] !== wanted[4 * cell + 1]
        )
          moved[count++] = cell;
      for (let i = 0; i < count; i++) this.follow(moved[i]);
      let longer = 0;
      for (let i = 0; i < count; i++) longer = wires.tryNetsOf(moved[i]);
      accepted = longer <= allowed;
      wires.endTrial(accepted);
    }
    if (accepted) {
      this.excess = excess;
      this.unsliced = unsliced;
      this.keep();
      return;
    }
    chip.poses.set(this.poses);
    boxes.set(this.boxes);
    for (let i = 0; i < count; i++) chip.updateEnds(moved[i]);
    if (!reordered && first === second) return;
    for (let place = 0; place < chip.size; place++) {
      pair.plus[place] = this.orders[place];
      pair.minus[place] = this.orders[chip.size + place];
    }
    pair.reindex();
  }

  private keep(): void {
    this.poses.set(this.chip.poses);
    this.boxes.set(this.chip.boxes);
    this.orders.set(this.pair.plus);
    this.orders.set(this.pair.minus, this.chip.size);
  }
}
