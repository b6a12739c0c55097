import { firstWhere, range } from '../../core/collections.ts';
import { isTooNarrow } from '../../core/junction/boundary.ts';
import type { Block } from '../../core/model/floorplan.ts';
import {
  type Box,
  boxAt,
  boxOf,
  centreOf,
  clamp,
  contains,
  enclose,
  inflate,
  nearestSide,
  type Point,
} from '../../core/model/geometry.ts';
import { BORDER, isShort, widthOf } from '../../core/space/critical-regions.ts';
import { listed } from '../../core/words.ts';
import { boxToScreen, type Camera, toScreen, visibleBox } from '../camera.ts';
import { memoLast } from '../memo.ts';
import type { EditorState } from '../store.ts';
import type { Slate } from '../study/slate.ts';
import { formatLength } from '../typed-values.ts';
import { badgePlaces, type Numbered, numberedInView, type Tone } from './badges.ts';
import { type Detail, detailOf, enlarged } from './detail.ts';
import type { LabelBoard } from './label-board.ts';
import { pinRowBox } from './pin-rows.ts';
import { blocksInView, junctionsInView, refsOf, showsPins } from './scene.ts';
import { criticalInView, showsWidths } from './space.ts';
import { structureOf } from './structure.ts';
import { pinRowsOf } from './wires.ts';

type LabelContent =
  | { kind: 'badge'; disc: string; tone: Tone; id: string | null; region?: number }
  | { kind: 'component'; number: number; text: string }
  | { kind: 'pinRow'; junction: number }
  | { kind: 'width'; text: string; short: boolean }
  | { kind: 'count'; junction: number; text: string; tooNarrow: boolean }
  | { kind: 'name' | 'note' | 'overlap'; text: string; size: number; upright?: boolean };

/** Something with text that has a place of its own on the screen. `box` is in pixels. */
export type Label = LabelContent & { key: string; box: Box };

export type Badge = Label & { kind: 'badge' };

/** What the floorplan's layer draws. With a slate, the results are left out, so that their overlays stay hidden. */
export type Picture = Pick<EditorState, 'floorplan' | 'laidOut' | 'wired' | 'camera' | 'preferences' | 'presenting'> & {
  slate?: Slate | null;
  /** Whether the bands look provisional, where that has to match what is on the canvas already. */
  provisional?: boolean;
};

export const isProvisional = ({ provisional, laidOut }: Picture): boolean =>
  provisional ?? Boolean(laidOut?.layout.overlaps.length);

/** The width of a text at a font size, in pixels. */
export type MeasureText = (text: string, size: number) => number;

export const COUNT_FONT = 9;
const SMALLEST_NAME = 9;

export const around = ({ x, y }: Point, width: number, height: number): Box => [
  x - width / 2,
  y - height / 2,
  x + width / 2,
  y + height / 2,
];

/** Before there are walls: there will be about as many regions as blocks. */
const crowdingOf = memoLast((blocks: Block[]) => ({ bounds: enclose(blocks.map(boxOf)), regions: blocks }));

export const detailIn = ({ floorplan, laidOut, slate, camera, presenting }: Picture): Detail => {
  const detail = detailOf((slate?.laidOut ?? laidOut)?.layout ?? crowdingOf(floorplan.blocks), camera.scale);
  return presenting ? enlarged(detail) : detail;
};

/** The middle of the part of a block that is in view, if it is too large to be seen whole. */
function nameAnchor(block: Block, camera: Camera): Point {
  const box = boxToScreen(camera, boxOf(block));
  const along = (axis: number, size: number): number =>
    box[axis + 2] - box[axis] > size
      ? (Math.max(0, box[axis]) + Math.min(size, box[axis + 2])) / 2
      : (box[axis] + box[axis + 2]) / 2;
  return { x: along(0, camera.width), y: along(1, camera.height) };
}

export class Labeller {
  readonly labels: Label[] = [];
  private readonly picture: Picture;
  private readonly board: LabelBoard;
  private readonly measure: MeasureText;
  private readonly detail: Detail;

  constructor(picture: Picture, board: LabelBoard, measure: MeasureText) {
    this.picture = picture;
    this.board = board;
    this.measure = measure;
    this.detail = detailIn(picture);
  }

  overlaps(): void {
    const { laidOut, camera } = this.picture;
    for (const group of laidOut?.layout.overlaps.slice(0, 50) ?? []) {
      const blocks = group.flatMap((block) => laidOut?.floorplan.blocks[block] ?? []);
      const [left, top, right] = boxToScreen(camera, enclose(blocks.map(boxOf)));
      const text = `${listed(
        blocks.map(({ name }) => this.shortened(name, 12, 120) ?? '…'),
        4,
      )} overlap`;
      const box = around({ x: (left + right) / 2, y: top - 13 }, this.measure(text, 12) + 14, 20);
      this.put(`overlap ${blocks[0].name}`, [box], { kind: 'overlap', text, size: 12 });
    }
  }

  pinRows(): void {
    const { wired, camera, preferences } = this.picture;
    if (!wired || !preferences.pins) return;
    for (const junction of junctionsInView(wired, camera)) {
      const row = pinRowsOf(wired, camera.scale)(junction);
      if (row.named)
        this.put(this.junctionKey('row', junction), [boxToScreen(camera, pinRowBox(row, camera.scale))], {
          kind: 'pinRow',
          junction,
        });
    }
  }

  /** The switchboxes come before the names of the blocks, and the channels after them. */
  namesAndBadges(numbered: readonly Numbered[]): void {
    this.badges(numbered.filter(({ tone }) => tone !== 'channel'));
    this.blockNames();
    this.badges(numbered.filter(({ tone }) => tone === 'channel'));
  }

  private badges(numbered: readonly Numbered[]): void {
    const { detail, measure } = this;
    for (const subject of this.board.bySeniority(numbered, ({ key }) => key)) {
      const { key, disc, tone, region } = subject;
      const id = detail.roomy || subject.named ? subject.id : null;
      const width = badgeWidth(disc, id, detail, measure);
      const { places, preference } = badgePlaces(subject, this.picture.camera);
      this.put(
        key,
        places.map((place) => around(place, width, detail.badgeSize)),
        { kind: 'badge', disc, tone, id, region },
        preference,
      );
    }
  }

  /** The name and size of each strong component that holds cycles. */
  components(): void {
    const { laidOut, camera, preferences } = this.picture;
    if (!laidOut || !(preferences.components || preferences.componentGraph)) return;
    const { components, numbers, anchors } = structureOf(laidOut.layout);
    numbers.forEach((number, component) => {
      if (!number || !contains(visibleBox(camera), boxAt(anchors[component]))) return;
      const text = `C${number} · ${components[component].length}`;
      const width = this.measure(text, 11) + 10;
      const { x, y } = toScreen(camera, anchors[component]);
      this.put(
        `component ${number}`,
        [-20, 20].map((dy) => around({ x, y: y + dy }, width, 17)),
        { kind: 'component', number, text },
      );
    });
  }

  private blockNames(): void {
    const { floorplan, camera } = this.picture;
    const legible = blocksInView(floorplan.blocks, camera).filter(
      ({ width, height }) =>
        Math.min(width, height) * camera.scale >= 12 && Math.max(width, height) * camera.scale >= 18,
    );
    for (const block of this.board.bySeniority(legible, ({ name }) => `block ${name}`)) {
      // A name that is too long for a tall block runs up it.
      const upright =
        block.height > block.width && this.measure(block.name, SMALLEST_NAME) > block.width * camera.scale - 4;
      const [length, depth] = (upright ? [block.height, block.width] : [block.width, block.height]).map(
        (size) => size * camera.scale,
      );
      const fitting = ((length - 8) / this.measure(block.name, 16)) * 16;
      const size = Math.floor(
        clamp(Math.min(Math.min(length, depth) / 5, fitting), SMALLEST_NAME, this.detail.largestName),
      );
      const text = this.shortened(block.name, size, length - 4);
      if (!text || (text !== block.name && !this.detail.cutsNames)) continue;
      const { x, y } = nameAnchor(block, camera);
      const [width, height] = upright ? [size, this.measure(text, size)] : [this.measure(text, size), size];
      const shifts = block.height * camera.scale > height + 3 * size ? [0, -1.2 * size, 1.2 * size] : [0];
      this.put(
        `block ${block.name}`,
        shifts.map((shift) => around({ x, y: y + shift }, width, height)),
        { kind: 'name', text, size, upright },
      );
    }
  }

  counts(): void {
    const { wired, camera, preferences } = this.picture;
    if (!wired || !preferences.pins) return;
    const junctions = junctionsInView(wired, camera).filter((junction) => {
      const { from, to } = wired.layout.regions[wired.wiring.junctions[junction].base];
      return (
        (to - from) * camera.scale >= this.detail.shortest.count &&
        !this.board.choices.has(this.junctionKey('row', junction))
      );
    });
    for (const junction of this.board.bySeniority(junctions, (index) => this.junctionKey('count', index))) {
      const text = `×${wired.wiring.junctions[junction].order.length}`;
      const centre = toScreen(camera, pinRowsOf(wired, camera.scale)(junction).centre);
      const width = this.measure(text, COUNT_FONT);
      const corners = [
        [1, -1],
        [-1, -1],
        [1, 1],
        [-1, 1],
      ].map(([dx, dy]) => around({ x: centre.x + dx * (width / 2 + 4), y: centre.y + dy * 9 }, width, 10));
      this.put(this.junctionKey('count', junction), corners, {
        kind: 'count',
        junction,
        text,
        tooNarrow: isTooNarrow(wired.wiring.junctions[junction]),
      });
    }
  }

  /** "needed / actual" on each critical region between two blocks that is long enough for it. */
  widths(): void {
    const { wired, camera, preferences } = this.picture;
    if (!wired || !showsWidths(wired, preferences) || !this.detail.roomy) return;
    for (const region of criticalInView(wired, camera)) {
      if (region.blocks.includes(BORDER)) continue;
      const { axis, box } = region;
      const text = [region.needed, widthOf(region)].map((width) => formatLength(width, wired.floorplan)).join(' / ');
      const length = this.measure(text, 11) + 8;
      const spare = (box[3 - axis] - box[1 - axis]) * camera.scale - length;
      const { x, y } = toScreen(camera, centreOf(box));
      const places = (spare > 0 ? [0, -0.35, 0.35] : []).map((shift) =>
        around(axis ? { x: x + shift * spare, y } : { x, y: y + shift * spare }, length, 16),
      );
      this.put(`width ${axis} ${region.blocks}`, places, { kind: 'width', text, short: isShort(region) });
    }
  }

  /** The names of pads and of pins, once the view is close enough. */
  terminalNames(): void {
    const { floorplan, camera } = this.picture;
    if (!this.detail.roomy) return;
    const view = inflate(visibleBox(camera), 40 / camera.scale);
    const beside = (key: string, name: string, point: Point, sides: number[], size: number): void => {
      const text = this.shortened(name, size, 90) ?? '…';
      const { x, y } = toScreen(camera, point);
      const width = this.measure(text, size);
      const places = [
        { x: x - width / 2 - 8, y },
        { x, y: y + 13 },
        { x: x + width / 2 + 8, y },
        { x, y: y - 13 },
      ];
      this.put(
        key,
        sides.map((side) => around(places[side], width, size + 1)),
        { kind: 'note', text, size },
      );
    };
    for (const pad of floorplan.pads)
      if (contains(view, boxAt(pad))) beside(`pad ${pad.name}`, pad.name, pad, [3, 1], 11);
    for (const block of blocksInView(floorplan.blocks, camera)) {
      if (!showsPins(block, camera.scale / 4)) continue;
      for (const pin of block.pins ?? []) {
        const inward = nearestSide([0, 0, block.width, block.height], pin) ^ 2;
        beside(`pin ${block.name} ${pin.name}`, pin.name, { x: block.x + pin.x, y: block.y + pin.y }, [inward], 10);
      }
    }
  }

  private junctionKey(kind: string, junction: number): string {
    const { wired } = this.picture;
    if (!wired) return '';
    const { base, end } = wired.wiring.junctions[junction];
    const ref = refsOf(wired)[base];
    return `${kind} ${end} ${ref?.side} ${ref?.block}`;
  }

  private put(key: string, candidates: Box[], content: LabelContent, preference?: number[]): void {
    const choice = this.board.place(key, candidates, preference);
    if (choice >= 0) this.labels.push({ key, box: candidates[choice], ...content });
  }

  private shortened(text: string, size: number, width: number): string | null {
    return shorten(text, width, (part) => this.measure(part, size));
  }
}

export const badgeDiscWidth = (disc: string, { badgeSize, badgeFont }: Detail, measure: MeasureText): number =>
  disc ? Math.max(badgeSize, measure('0'.repeat(disc.length), badgeFont) + badgeSize / 3) : 0;

export const badgeWidth = (disc: string, id: string | null, detail: Detail, measure: MeasureText): number =>
  badgeDiscWidth(disc, detail, measure) + (id ? measure(id, detail.badgeFont) + 10 : 0);

/** `text`, or as much of its start as fits in `width` with an ellipsis; null if that is under two characters. */
export function shorten(text: string, width: number, measure: (text: string) => number): string | null {
  if (measure(text) <= width) return text;
  const characters = [...text.slice(0, 200)];
  const length = firstWhere(
    range(characters.length),
    (count) => measure(`${characters.slice(0, count + 1).join('')}…`) > width,
  );
  return length < 2 ? null : `${characters.slice(0, length).join('')}…`;
}

/**
 * Every label that has room, the more important first. Rows of pins come and go as a drag reroutes the nets, so
 * `inGesture` they wait their turn and push no other label about.
 */
export function layOutLabels(picture: Picture, board: LabelBoard, measure: MeasureText, inGesture = false): Label[] {
  const labeller = new Labeller(picture, board, measure);
  const { slate, camera, preferences } = picture;
  const laidOut = slate?.laidOut ?? (preferences.order ? picture.laidOut : null);
  const numbered = laidOut ? numberedInView(laidOut, camera, detailIn(picture), slate?.marks) : [];
  labeller.overlaps();
  if (!inGesture) labeller.pinRows();
  labeller.components();
  labeller.namesAndBadges(numbered);
  if (inGesture) labeller.pinRows();
  labeller.widths();
  labeller.counts();
  labeller.terminalNames();
  return labeller.labels;
}
