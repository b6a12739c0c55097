import { sum } from '../../core/collections.ts';
import type { Box, Point } from '../../core/model/geometry.ts';
import { type Camera, toScreen } from '../../editor/camera.ts';
import type { Palette } from '../palette.ts';

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';
const fontOf = (size: number): string => `550 ${size}px ${FONT_FAMILY}`;

const MEASURED_SIZE = 100;
const MOST_WIDTHS = 20_000;
const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null = null;

/** For the command line, which has no fonts to measure. */
const guessWidth = (text: string): number =>
  MEASURED_SIZE *
  sum(text, (char) =>
    /[ .,:;'|!·ijlftrI]/.test(char)
      ? 0.31
      : /[mwMW]|[^\0-\u2e7f]/u.test(char)
        ? 0.92
        : /[A-Z]/.test(char)
          ? 0.69
          : 0.57,
  );

export function measureText(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    ruler ??= globalThis.document?.createElement('canvas').getContext('2d') ?? null;
    if (ruler) ruler.font = fontOf(MEASURED_SIZE);
    width = ruler?.measureText(text).width ?? guessWidth(text);
    if (widths.size >= MOST_WIDTHS) widths.clear();
    widths.set(text, width);
  }
  return (width * size) / MEASURED_SIZE;
}

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
}

/** How far outside the canvas a box is cut off, which keeps dashes and hatching cheap at any zoom. */
const BLEED_PIXELS = 20;

const SOLID: number[] = [];

/** Draws in pixels, a path at a time, so that many things of one style cost one fill or stroke. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  /** A box round all the paths and texts so far, without the width of their strokes. */
  readonly extent: Box = [Infinity, Infinity, -Infinity, -Infinity];
  private readonly ratio: number;
  private fontSize = 0;
  private traced = 0;

  constructor(context: CanvasRenderingContext2D, camera: Camera, palette: Palette) {
    this.context = context;
    this.camera = camera;
    this.palette = palette;
    this.ratio = context.getTransform().a;
    context.lineJoin = 'round';
    context.textAlign = 'center';
    context.textBaseline = 'middle';
  }

  /** A point of the chip in pixels. */
  at(point: Point): Point {
    return toScreen(this.camera, point);
  }

  /** A box of the chip in pixels, with its edges on device pixels so that they are sharp. */
  boxAt(box: Box): Box {
    const { x, y, scale, width, height } = this.camera;
    return [
      this.edge((box[0] - x) * scale, width),
      this.edge((y - box[3]) * scale, height),
      this.edge((box[2] - x) * scale, width),
      this.edge((y - box[1]) * scale, height),
    ];
  }

  /** The nearest place at which a line one pixel wide fills whole device pixels. */
  sharp(coordinate: number): number {
    return Math.round((coordinate - 0.5) * this.ratio) / this.ratio + 0.5;
  }

  /** Runs a painter, and leaves the context as it was. */
  isolate(paint: () => void): void {
    this.context.save();
    paint();
    this.context.restore();
    this.fontSize = 0;
  }

  /** The same, clipped to some boxes of the screen. They grow to whole device pixels, or their edges would show. */
  within(boxes: readonly Box[], paint: () => void): void {
    this.isolate(() => {
      this.context.beginPath();
      for (const box of boxes) {
        const [left, top, right, bottom] = box.map(
          (edge, side) => (side < 2 ? Math.floor : Math.ceil)(edge * this.ratio) / this.ratio,
        );
        this.context.rect(left, top, right - left, bottom - top);
      }
      this.context.clip();
      paint();
    });
  }

  draw({ fill, stroke, width = 1, dash = SOLID }: Style, trace: () => void): void {
    const { context } = this;
    const before = this.traced;
    context.beginPath();
    trace();
    if (this.traced === before) return;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (!stroke) return;
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke();
  }

  box(box: Box, radius = 0): void {
    this.reach(box[0], box[1]);
    this.reach(box[2], box[3]);
    if (radius) this.context.roundRect(box[0], box[1], box[2] - box[0], box[3] - box[1], radius);
    else this.context.rect(box[0], box[1], box[2] - box[0], box[3] - box[1]);
  }

  line(points: readonly Point[]): void {
    for (let i = 0; i < points.length; i++) {
      const { x, y } = points[i];
      this.reach(x, y);
      if (i) this.context.lineTo(x, y);
      else this.context.moveTo(x, y);
    }
  }

  dot({ x, y }: Point, radius: number): void {
    this.context.moveTo(x + radius, y);
    this.arc({ x, y }, radius, 0, 2 * Math.PI);
  }

  arc({ x, y }: Point, radius: number, from: number, to: number): void {
    this.reach(x - radius, y - radius);
    this.reach(x + radius, y + radius);
    this.context.arc(x, y, radius, from, to);
  }

  square({ x, y }: Point, half: number): void {
    this.box([x - half, y - half, x + half, y + half]);
  }

  /** A triangle with its tip at `tip`, pointing away from `from`. */
  arrowhead(from: Point, tip: Point, size: number): void {
    const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
    const wing = (turn: number): Point => ({
      x: tip.x - size * Math.cos(angle + turn),
      y: tip.y - size * Math.sin(angle + turn),
    });
    this.line([tip, wing(0.45), wing(-0.45), tip]);
  }

  /** Centred on a point. `upright` turns it to read from below. */
  text(text: string, { x, y }: Point, size: number, colour: string, upright = false): void {
    const { context } = this;
    if (size !== this.fontSize) context.font = fontOf(size);
    this.fontSize = size;
    context.fillStyle = colour;
    const half = measureText(text, size) / 2;
    const [dx, dy] = upright ? [size, half] : [half, size];
    this.reach(x - dx, y - dy);
    this.reach(x + dx, y + dy);
    if (!upright) {
      context.fillText(text, x, y + 0.5);
      return;
    }
    context.save();
    context.translate(x, y);
    context.rotate(-Math.PI / 2);
    context.fillText(text, 0, 0.5);
    context.restore();
  }

  private edge(pixels: number, limit: number): number {
    return this.sharp(Math.max(-BLEED_PIXELS, Math.min(limit + BLEED_PIXELS, pixels)));
  }

  private reach(x: number, y: number): void {
    const { extent } = this;
    this.traced++;
    if (x < extent[0]) extent[0] = x;
    if (y < extent[1]) extent[1] = y;
    if (x > extent[2]) extent[2] = x;
    if (y > extent[3]) extent[3] = y;
  }
}
