import { sum } from '../../core/collections.ts';
import type { Box, Point } from '../../core/model/geometry.ts';
import { boxToScreen, type Camera, toScreen } from '../../editor/camera.ts';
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

/** Draws in pixels, a path at a time, so that many things of one style cost one fill or stroke. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  private readonly ratio: number;
  private fontSize = 0;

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
    const limits = [this.camera.width, this.camera.height];
    return boxToScreen(this.camera, box).map((edge, side) =>
      this.sharp(Math.max(-BLEED_PIXELS, Math.min(limits[side & 1] + BLEED_PIXELS, edge))),
    ) as Box;
  }

  /** The nearest place at which a line one pixel wide fills whole device pixels. */
  sharp(coordinate: number): number {
    return Math.round((coordinate - 0.5) * this.ratio) / this.ratio + 0.5;
  }

  draw({ fill, stroke, width = 1, dash = [] }: Style, trace: () => void): void {
    const { context } = this;
    context.beginPath();
    trace();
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

  box([left, top, right, bottom]: Box, radius = 0): void {
    if (radius) this.context.roundRect(left, top, right - left, bottom - top, radius);
    else this.context.rect(left, top, right - left, bottom - top);
  }

  line(points: readonly Point[]): void {
    for (const [i, { x, y }] of points.entries()) {
      if (i) this.context.lineTo(x, y);
      else this.context.moveTo(x, y);
    }
  }

  dot({ x, y }: Point, radius: number): void {
    this.context.moveTo(x + radius, y);
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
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
}
