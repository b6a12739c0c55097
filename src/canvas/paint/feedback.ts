import type { Floorplan } from '../../core/model/floorplan.ts';
import { type Line, type Point, pointOn } from '../../core/model/geometry.ts';
import type { Label } from '../../editor/picture/labels.ts';
import type { EditorState } from '../../editor/store.ts';
import { formatLength, formatWithUnit } from '../../editor/typed-values.ts';
import type { Pen } from './pen.ts';
import { TAG_HEIGHT, Tags, tagWidth } from './tags.ts';

const endsOf = (pen: Pen, line: Line): Point[] => [pen.at(pointOn(line, line.from)), pen.at(pointOn(line, line.to))];

/** A line with a tick at each end and a text at its middle, or beside it if the line is too short. */
function paintMeasure(pen: Pen, tags: Tags, [from, to]: Point[], text: string, colour: string): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const aside = ({ x, y }: Point, by: number): Point => ({ x: x + normal.x * by, y: y + normal.y * by });
  pen.draw({ stroke: colour, width: 1.25 }, () => {
    pen.line([from, to]);
    for (const end of [from, to]) pen.line([aside(end, -4), aside(end, 4)]);
  });
  const sizes = [tagWidth(text), TAG_HEIGHT];
  const isUpright = Math.abs(normal.y) <= Math.abs(normal.x);
  const [along, across] = isUpright ? sizes.reverse() : sizes;
  const offsets = [...(length < along + 16 ? [] : [0]), across / 2 + 6, -across / 2 - 6];
  tags.paint(
    text,
    offsets.map((offset) => aside({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, offset)),
    colour,
    isUpright ? 'upright' : 'across',
  );
}

/** "120 µm", with both parts if the tape runs aslant. */
function describeTape([from, to]: [Point, Point], floorplan: Floorplan): string {
  const [dx, dy] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const parts = dx && dy ? ` (Δx ${formatLength(dx, floorplan)}, Δy ${formatLength(dy, floorplan)})` : '';
  return `${formatWithUnit(Math.hypot(dx, dy), floorplan)}${parts}`;
}

export function paintGuides(pen: Pen, { feedback: { guides = [] } }: EditorState): void {
  pen.draw({ stroke: pen.palette.guide }, () => {
    for (const line of guides) pen.line(endsOf(pen, line).map(({ x, y }) => ({ x: pen.sharp(x), y: pen.sharp(y) })));
  });
}

export function paintFeedback(pen: Pen, { feedback, floorplan }: EditorState, labels: readonly Label[]): void {
  if (!Object.values(feedback).some(Boolean)) return;
  const tags = new Tags(pen, labels);
  const { accent, accentWash, guide, pin } = pen.palette;
  const { marquee, dimensions = [], sized, thread, tape, cut, ghost } = feedback;
  if (marquee) pen.draw({ fill: accentWash, stroke: accent }, () => pen.box(pen.boxAt(marquee)));
  if (cut) pen.draw({ stroke: accent, width: 2, dash: [6, 4] }, () => pen.line(endsOf(pen, cut)));
  if (thread)
    pen.draw({ stroke: accent, width: 2, dash: [6, 4] }, () => pen.line(thread.map((point) => pen.at(point))));
  for (const { line, equal } of dimensions) {
    paintMeasure(
      pen,
      tags,
      endsOf(pen, line),
      `${equal ? '= ' : ''}${formatLength(line.to - line.from, floorplan)}`,
      equal ? guide : accent,
    );
  }
  if (sized && sized[2] > sized[0] && sized[3] > sized[1]) {
    const [left, top, right, bottom] = pen.boxAt(sized);
    const text = `${formatLength(sized[2] - sized[0], floorplan)} × ${formatWithUnit(sized[3] - sized[1], floorplan)}`;
    tags.paint(text, [{ x: (left + right) / 2, y: bottom - top > 70 ? bottom - 15 : bottom + 15 }], accent);
  }
  if (tape)
    paintMeasure(
      pen,
      tags,
      tape.map((point) => pen.at(point)),
      describeTape(tape, floorplan),
      guide,
    );
  if (ghost) pen.draw({ fill: pin, stroke: accent, width: 2 }, () => pen.dot(pen.at(ghost), 4));
}
