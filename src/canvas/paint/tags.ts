import { type Box, centreOf, overlaps, type Point } from '../../core/model/geometry.ts';
import { around, type Label } from '../../editor/picture/labels.ts';
import { measureText, type Pen } from './pen.ts';

const TAG_FONT = 11;
export const TAG_HEIGHT = 18;
export const tagWidth = (text: string): number => measureText(text, TAG_FONT) + 10;

/** Paints the passing texts of a gesture or a selection on coloured plates, clear of the labels and of each other. */
export class Tags {
  private readonly pen: Pen;
  private readonly taken: Box[];

  constructor(pen: Pen, labels: readonly Label[]) {
    this.pen = pen;
    this.taken = labels.map(({ box }) => box);
  }

  /** At the first free one of `places`, or else close by. Where all is taken, it is left out. */
  paint(text: string, places: readonly Point[], colour: string): void {
    const width = tagWidth(text);
    const [{ x, y }] = places;
    const nearby = [1, -1, 2, -2].flatMap((step) => [
      { x, y: y + step * (TAG_HEIGHT + 2) },
      { x: x + step * (width + 2), y },
    ]);
    const boxes = [...places, ...nearby].map((place) => around(place, width, TAG_HEIGHT));
    const box = boxes.find((place) => !this.taken.some((other) => overlaps(other, place)));
    if (!box) return;
    this.taken.push(box);
    this.pen.draw({ fill: colour }, () => this.pen.box(box, 4));
    this.pen.text(text, centreOf(box), TAG_FONT, this.pen.palette.onColour);
  }
}
