import { boxOf, inflate } from '../../core/model/geometry.ts';
import { roundStep } from '../../core/model/units.ts';
import { visibleBox } from '../../editor/camera.ts';
import { boxAround, countItems } from '../../editor/selection.ts';
import type { EditorState } from '../../editor/store.ts';
import { formatLength } from '../../editor/typed-values.ts';
import type { Pen } from './pen.ts';

export const RULER_PIXELS = 20;

/** How far a ruler's number may reach from its mark. */
const NUMBER_PIXELS = 35;

/** The multiples of `step` from `low` to `high`. */
function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** Dots at the grid, thinned out from afar. */
export function paintGrid(pen: Pen, grid: number): void {
  const { camera, palette } = pen;
  const step = grid * roundStep(44 / camera.scale / grid);
  const [left, bottom, right, top] = visibleBox(camera);
  const xs = multiples(step, left, right).map((x) => pen.sharp(pen.at({ x, y: 0 }).x));
  const ys = multiples(step, bottom, top).map((y) => pen.sharp(pen.at({ x: 0, y }).y));
  pen.context.fillStyle = palette.grid;
  for (const x of xs) for (const y of ys) pen.context.fillRect(x - 0.5, y - 0.5, 1.5, 1.5);
}

export function paintOutline(pen: Pen, { floorplan: { outline } }: Pick<EditorState, 'floorplan'>): void {
  if (outline)
    pen.draw({ stroke: pen.palette.faintInk, width: 1.5, dash: [10, 4, 2, 4] }, () =>
      pen.box(pen.boxAt(boxOf(outline))),
    );
}

/** Scales along the top and left edges, with the selection's extent marked on them. */
export function paintRulers(pen: Pen, { floorplan, selection }: EditorState): void {
  const { camera, palette } = pen;
  const size = RULER_PIXELS;
  pen.draw({ fill: palette.paper }, () => {
    pen.box([0, 0, camera.width, size]);
    pen.box([0, 0, size, camera.height]);
  });
  if (countItems(selection)) {
    const [left, top, right, bottom] = pen.boxAt(boxAround(floorplan, selection));
    pen.draw({ fill: palette.accentWash }, () => {
      pen.box([left, 0, right, size]);
      pen.box([0, top, size, bottom]);
    });
  }
  const step = Math.max(1, (roundStep((1e6 * 170) / camera.scale / floorplan.resolution) * floorplan.resolution) / 1e6);
  const view = camera.window ? inflate(camera.window, NUMBER_PIXELS / camera.scale) : visibleBox(camera);
  for (const upright of [false, true]) {
    const pixel = (value: number): number =>
      pen.sharp(upright ? pen.at({ x: 0, y: value }).y : pen.at({ x: value, y: 0 }).x);
    const place = (along: number, across: number): { x: number; y: number } =>
      upright ? { x: across, y: along } : { x: along, y: across };
    const marks = (every: number): number[] =>
      multiples(every, view[+upright], view[+upright + 2]).filter((value) => pixel(value) > size);
    pen.draw({ stroke: palette.grid }, () => {
      pen.line([place(size, size - 0.5), place(upright ? camera.height : camera.width, size - 0.5)]);
      for (const value of marks(step / 5)) pen.line([place(pixel(value), size - 3), place(pixel(value), size)]);
      for (const value of marks(step)) pen.line([place(pixel(value), size - 6), place(pixel(value), size)]);
    });
    for (const value of marks(step))
      pen.text(formatLength(value, floorplan), place(pixel(value), 8), 9, palette.faintInk, upright);
  }
  pen.draw({ fill: palette.paper }, () => pen.box([0, 0, size, size]));
  pen.text(floorplan.unit.slice(0, 3), { x: size / 2, y: 9 }, 9, palette.faintInk);
}
