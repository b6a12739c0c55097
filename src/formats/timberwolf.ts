import type { Pin } from '../core/model/floorplan.ts';
import { boxAt, centreOf, enclose, type Point } from '../core/model/geometry.ts';
import { NameSource } from '../core/model/names.ts';
import { ORIENTATIONS } from '../core/model/orientation.ts';
import { counted } from '../core/words.ts';
import { Assembly, blockOfCorners } from './assembly.ts';
import { MAX_BLOCKS, MAX_PINS, type Reading, tooMany } from './design.ts';
import { type Place, quote } from './input-error.ts';
import { isNumber, tidy } from './numbers.ts';
import type { TextFile } from './text-file.ts';
import { C_STYLE, Tokens } from './tokens.ts';

const CELL = /^(HARDCELL|SOFTCELL|CLUSTER|PAD)$/;
const GROUP = /^(PADGROUP|SUPERGROUP|CELL_?GROUP)$/;
const PERMUTATION = /^(NON)?FIXED$/;

/** Statements that only steer the placer, and what the report calls each. Their numbers go with them. */
const STEERING: Record<string, string | undefined> = {
  CLASS: '',
  ORIENTATIONS: '',
  TIMING: '',
  CURRENT: '',
  POWER: '',
  LAYER: '',
  NO_LAYER_CHANGE: '',
  CONNECT: '',
  ORIENT: 'starting orientation',
  SIDESPACE: 'side position',
  ADDEQUIV: 'optional equivalent pin',
};

interface Cell {
  kind: string;
  name: string;
  place: Place;
  corners: Point[];
  /** The range of height / width. */
  aspects: number[];
  pins: Pin[];
  pinNames: NameSource;
  /** A soft pin has no position, and so no pin. */
  signals: { signal: string; pin?: Pin }[];
}

const newCell = (kind: string, name: string, place: Place): Cell => ({
  kind,
  name,
  place,
  corners: [],
  aspects: [],
  pins: [],
  pinNames: new NameSource(),
  signals: [],
});

class CelReader {
  readonly cells: Cell[] = [];
  readonly skipped = new Map<string, number>();
  private readonly tokens: Tokens;
  private blocks = 0;
  private pins = 0;

  constructor(file: TextFile) {
    const tokens = new Tokens(file, C_STYLE);
    this.tokens = tokens;
    while (tokens.peek() !== undefined) {
      const kind = tokens.keyword('a cell');
      if (CELL.test(kind)) {
        if (kind !== 'PAD' && ++this.blocks > MAX_BLOCKS) throw tooMany(tokens.place, 'blocks');
        tokens.word("the cell's number");
        tokens.expect('NAME');
        this.cells.push(this.readCell(newCell(kind, tokens.word('a name'), tokens.place)));
      } else if (GROUP.test(kind)) {
        this.skip(kind === 'PADGROUP' ? 'pad group' : 'cell group');
        while (!this.atNextCell()) tokens.word('a member');
      } else if (kind === 'CELL')
        throw tokens.error(
          'this is a file of standard cells for TimberWolfSC; only the macro cells of TimberWolfMC can be read',
        );
      else throw tokens.error(`hardcell, softcell or pad should stand here, not ${quote(kind.toLowerCase())}`);
    }
  }

  private atNextCell(): boolean {
    const next = this.tokens.peek();
    return next === undefined || CELL.test(next) || GROUP.test(next);
  }

  /** Another instance is read like the first, and dropped. */
  private readCell(first: Cell): Cell {
    const { tokens } = this;
    let cell = first;
    let inPinGroup = false;
    while (!this.atNextCell()) {
      const word = tokens.word('a statement');
      const keyword = word.toUpperCase();
      if (inPinGroup && PERMUTATION.test(tokens.peek() ?? '')) tokens.word('fixed');
      else if (keyword === 'CORNERS') cell.corners = this.readCorners();
      else if (keyword === 'ASPLB' || keyword === 'ASPUB') {
        cell.aspects.push(tokens.number('the aspect'));
        if (cell.aspects.some((aspect) => aspect <= 0)) throw tokens.error('the aspect must be more than 0');
      } else if (keyword === 'PIN' || keyword === 'SOFTPIN' || keyword === 'EQUIV') this.readPin(cell, keyword);
      else if (keyword === 'INSTANCE') {
        cell = newCell(first.kind, tokens.word('a name'), tokens.place);
        this.skip('alternative instance');
      } else if (/^PIN_?GROUP$/.test(keyword)) {
        for (const what of ['a name', 'permute or nopermute']) tokens.word(what);
        inPinGroup = true;
        this.skip('pin group');
      } else this.skipSteering(word);
    }
    return first;
  }

  private skipSteering(word: string): void {
    const { tokens } = this;
    const keyword = word.toUpperCase();
    let name = STEERING[keyword];
    let parts = /^$/;
    if (keyword === 'RESTRICT') [name, parts] = ['side restriction', /^(SIDE|[LRBT]{1,4})$/];
    else if (keyword === 'FIXED') [name, parts] = ['fixed position', /^(AT|NEIGHBORHOOD|FROM|[LRBT])$/];
    else if (keyword === 'KEEPOUT') [name, parts] = ['keep-out area', /^(LAYER|CORNERS)$/];
    if (name === undefined) throw tokens.error(`${quote(word)} is not a statement of a cell`);
    if (name) this.skip(name);
    const values: string[] = [];
    while (isNumber(tokens.peek()) || parts.test(tokens.peek() ?? '.')) values.push(tokens.word('a value'));
    if (keyword === 'ORIENTATIONS' && values.length < ORIENTATIONS.length) this.skip('orientation limit');
  }

  private readPin(cell: Cell, keyword: string): void {
    const { tokens } = this;
    tokens.expect('NAME');
    const name = cell.pinNames.like(tokens.word("a pin's name"));
    if (++this.pins > MAX_PINS) throw tooMany(tokens.place, 'pins');
    const last = cell.signals.at(-1);
    if (keyword !== 'EQUIV') tokens.expect('SIGNAL');
    else if (!last) throw tokens.error('equiv must follow a pin');
    const signal = keyword === 'EQUIV' ? '' : tokens.word("a signal's name");
    if (tokens.accept('LAYER')) tokens.number('the layer');
    const isSoft = keyword === 'SOFTPIN' || (keyword === 'EQUIV' && !last?.pin);
    const pin: Pin | undefined = isSoft
      ? undefined
      : { name, ...(tokens.accept('CORNERS') ? centreOf(enclose(this.readCorners().map(boxAt))) : this.readPoint()) };
    if (pin) cell.pins.push(pin);
    if (signal) cell.signals.push({ signal, pin });
    else if (pin && last?.pin) for (const twin of [pin, last.pin]) twin.equivalent = last.pin.name;
  }

  private readPoint(): Point {
    return { x: this.tokens.number('x'), y: this.tokens.number('y') };
  }

  private readCorners(): Point[] {
    const corners: Point[] = [];
    for (let left = this.tokens.number('the number of corners'); left > 0; left--) corners.push(this.readPoint());
    return corners;
  }

  private skip(what: string): void {
    this.skipped.set(what, (this.skipped.get(what) ?? 0) + 1);
  }
}

/** Reads the cells and pads of a TimberWolfMC `.cel` file, which holds no placement. */
export function readTimberWolf(file: TextFile): Reading {
  const { cells, skipped } = new CelReader(file);
  const assembly = new Assembly(file);
  let softPins = 0;
  for (const { kind, name, place, corners, aspects, pins, signals } of cells) {
    const pad = kind === 'PAD' && assembly.addPad(name, undefined, place);
    if (!pad) {
      const block = blockOfCorners(name, corners, pins, place);
      const ratios = aspects.map((aspect) => tidy(1 / aspect)).sort((a, b) => a - b);
      const soft = { area: tidy(areaOf(corners)), minAspect: ratios[0], maxAspect: ratios[ratios.length - 1] };
      const isSoft = ratios.length > 0 && soft.area > 0 && Number.isFinite(soft.maxAspect);
      assembly.addBlock(isSoft ? { ...block, soft } : block, place, false);
    }
    for (const { signal, pin } of signals) {
      if (!pad && !pin) softPins++;
      if (signal !== 'TW_PASS_THRU')
        assembly.connect(signal, [pad || { block: name, ...(pin && { pin: pin.name }) }], place);
    }
  }
  if (softPins)
    assembly.warnings.push(`The nets of ${counted(softPins, 'soft pin')} may leave their blocks on any side.`);
  for (const [what, count] of skipped) assembly.skipped(count, what);
  return assembly.finish();
}

function areaOf(corners: readonly Point[]): number {
  const twice = corners.reduce((total, { x, y }, i) => {
    const next = corners[(i + 1) % corners.length];
    return total + x * next.y - next.x * y;
  }, 0);
  return Math.abs(twice) / 2;
}
