import { firstWhere, range } from '../../core/collections.ts';
import type { Region } from '../../core/dissection/dissect.ts';
import { isTooNarrow } from '../../core/junction/chip-junctions.ts';
import type { Block } from '../../core/model/floorplan.ts';
import {
  type Box,
  boxAt,
  boxOf,
  clamp,
  contains,
  enclose,
  inflate,
  nearestSide,
  type Point,
  pointOn,
} from '../../core/model/geometry.ts';
import { listed } from '../../core/words.ts';
import { boxToScreen, type Camera, toScreen, visibleBox } from '../camera.ts';

import type { EditorState } from '../store.ts';
import { openSpan } from './bands.ts';
import { type Detail, detailOf } from './detail.ts';
import type { LabelBoard } from './label-board.ts';
import { pinRowBox } from './pin-rows.ts';
import { blocksInView, jointsOf, junctionsInView, refsOf, regionsInView, rolesOf, showsPins } from './scene.ts';
import { pinRowsOf } from './wires.ts';

type LabelContent =
  | { kind: 'badge'; region: number; order: number; isSwitchbox: boolean; id: string | null }
  | { kind: 'pinRow'; junction: number }
  | { kind: 'count'; junction: number; text: string; tooNarrow: boolean }
  | { kind: 'name' | 'note' | 'overlap'; text: string; size: number };

/** Something with text that has a place of its own on the screen. `box` is in pixels. */
export type Label = LabelContent & { key: string; box: Box };

export type Picture = Pick<EditorState, 'floorplan' | 'laidOut' | 'wired' | 'camera' | 'preferences'>;

/** The width of a text at a font size, in pixels. */
export type MeasureText = (text: string, size: number) => number;

export const COUNT_FONT = 9;
/** Where along its region a badge may stand, best first. */
const BADGE_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** A badge would rather be this far from a junction, whose pins and wires it would hide. */
const BADGE_CLEARANCE_PIXELS = 70;

export const around = ({ x, y }: Point, width: number, height: number): Box => [
  x - width / 2,
  y - height / 2,
  x + width / 2,
  y + height / 2,
];

export const detailIn = ({ laidOut, camera }: Picture): Detail => detailOf(laidOut?.layout, camera.scale);

const extentOf = ({ from, to, gap }: Region): number => to - from + (gap[1] - gap[0]);

/** The middle of the part of a block that is in view, if it is too large to be seen whole. */
function nameAnchor(block: Block, camera: Camera): Point {
  const box = boxToScreen(camera, boxOf(block));
  const along = (axis: number, size: number): number =>
    box[axis + 2] - box[axis] > size
      ? (Math.max(0, box[axis]) + Math.min(size, box[axis + 2])) / 2
      : (box[axis] + box[axis + 2]) / 2;
  return { x: along(0, camera.width), y: along(1, camera.height) };
}

class Labeller {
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

  badges(switchboxes: boolean): void {
    const { laidOut, camera, preferences } = this.picture;
    if (!laidOut || !preferences.order) return;
    const { layout } = laidOut;
    const [roles, refs, view] = [rolesOf(layout), refsOf(laidOut), visibleBox(camera)];
    const keyOf = (region: number): string => `region ${refs[region]?.side} ${refs[region]?.block}`;
    const { roomy, badgeSize, badgeFont, shortest } = this.detail;
    const isLong = (region: number): boolean =>
      extentOf(layout.regions[region]) * camera.scale >= (switchboxes ? 24 : shortest.badge);
    const regions = regionsInView(layout, camera).filter(
      (region) => roles[region].isSwitchbox === switchboxes && isLong(region),
    );
    for (const region of this.board.bySeniority(regions, keyOf)) {
      const span = openSpan(layout, region, camera.scale);
      const [low, high] = [view[1 - span.axis], view[3 - span.axis]];
      const [from, to] =
        span.to - span.from > high - low
          ? [clamp(span.from, low, high), clamp(span.to, low, high)]
          : [span.from, span.to];
      const id = roomy ? layout.regions[region].id : null;
      const width =
        badgeDiscWidth(roles[region].order, this.detail, this.measure) + (id ? this.measure(id, badgeFont) + 10 : 0);
      const boxes = BADGE_PLACES.map((share) =>
        around(toScreen(camera, pointOn(span, from + share * (to - from))), width, badgeSize),
      );
      const joints = [span.from, span.to, ...(roomy ? jointsOf(layout)[region] : [])];
      const clearances = BADGE_PLACES.map((share) =>
        joints.reduce(
          (least, joint) => Math.min(least, Math.abs(from + share * (to - from) - joint) * camera.scale),
          BADGE_CLEARANCE_PIXELS,
        ),
      );
      const preference = range(boxes.length).sort((a, b) => clearances[b] - clearances[a]);
      this.put(keyOf(region), boxes, { kind: 'badge', region, ...roles[region], id }, preference);
    }
  }

  blockNames(): void {
    const { floorplan, camera } = this.picture;
    const legible = blocksInView(floorplan.blocks, camera).filter(
      ({ width, height }) => width * camera.scale >= 18 && height * camera.scale >= 13,
    );
    for (const block of this.board.bySeniority(legible, ({ name }) => `block ${name}`)) {
      const [width, height] = [block.width * camera.scale, block.height * camera.scale];
      const fitting = ((width - 8) / this.measure(block.name, 16)) * 16;
      const size = Math.floor(clamp(Math.min(Math.min(width, height) / 5, fitting), 9, this.detail.largestName));
      const text = this.shortened(block.name, size, width - 4);
      if (!text) continue;
      const { x, y } = nameAnchor(block, camera);
      const shifts = height > 4 * size ? [0, -1.2 * size, 1.2 * size] : [0];
      this.put(
        `block ${block.name}`,
        shifts.map((shift) => around({ x, y: y + shift }, this.measure(text, size), size)),
        { kind: 'name', text, size },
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

export const badgeDiscWidth = (order: number, { badgeSize, badgeFont }: Detail, measure: MeasureText): number =>
  Math.max(badgeSize, measure('0'.repeat(String(order).length), badgeFont) + badgeSize / 3);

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
  labeller.overlaps();
  if (!inGesture) labeller.pinRows();
  labeller.badges(true);
  labeller.blockNames();
  labeller.badges(false);
  if (inGesture) labeller.pinRows();
  labeller.counts();
  labeller.terminalNames();
  return labeller.labels;
}
