import { shallow } from 'zustand/shallow';
import { type Box, clamp, enclose, inflate } from '../core/model/geometry.ts';
import { windowed } from '../editor/camera.ts';
import type { Label, Picture } from '../editor/picture/labels.ts';
import type { EditorState } from '../editor/store.ts';
import { paintFeedback, paintGuides } from './paint/feedback.ts';
import { paintRulers, RULER_PIXELS } from './paint/grid.ts';
import {
  paintHandles,
  paintHover,
  paintLitNames,
  paintSelection,
  paintSlots,
  uncoverLabels,
} from './paint/highlights.ts';
import { Pen } from './paint/pen.ts';
import { paintHeatScale } from './paint/space.ts';
import type { Scene } from './picture-painter.ts';

/** On a narrower canvas the heat map's scale stands above the zoom buttons. */
const NARROW_PIXELS = 640;
const TOOLBAR_PIXELS = 48;
/** How far a stroke may reach beyond its path. */
const STROKE_PIXELS = 12;

/** From the bottom up. */
const HIGHLIGHTS: ((pen: Pen, state: EditorState, labels: Label[]) => void)[] = [
  paintSelection,
  paintHover,
  paintGuides,
  uncoverLabels,
  paintLitNames,
  paintSlots,
  paintHandles,
  paintFeedback,
];

function paintScales(pen: Pen, state: EditorState, picture: Picture): void {
  paintHeatScale(pen, picture, state.camera.width < NARROW_PIXELS ? TOOLBAR_PIXELS : 0);
  if (state.preferences.rulers && !state.presenting) paintRulers(pen, state);
}

/** A box of the screen, and the pieces of the rulers above it and to its left, where they mark the selection. */
const withRulers = (box: Box): Box[] => [box, [box[0], 0, box[2], RULER_PIXELS], [0, box[1], RULER_PIXELS, box[3]]];

/**
 * Paints what follows the pointer, and the scales over it. It touches the canvas only where the highlights are and
 * were, since without a GPU the browser's work for a frame goes by that area.
 */
export class InteractivePainter {
  /** All that the scales depend on, and a box round the highlights. */
  private last: { inputs: unknown[]; extent: Box | null } | null = null;

  /** For when the canvas has been wiped. */
  forget(): void {
    this.last = null;
  }

  draw(context: CanvasRenderingContext2D, state: EditorState, { picture, palette }: Scene, labels: Label[]): void {
    const { camera, preferences, presenting, floorplan, wired } = picture;
    const { width, height } = context.canvas;
    const heat = preferences.congestion && wired;
    const inputs = [
      width,
      height,
      camera,
      palette,
      preferences,
      presenting,
      floorplan.resolution,
      floorplan.unit,
      heat,
    ];
    const screen: Box = [0, 0, camera.width + 1, camera.height + 1];
    const before = this.last && shallow(this.last.inputs, inputs) ? this.last.extent : screen;
    const pen = new Pen(context, camera, palette);
    // Chromium takes a clearing without a clip for a change of the whole canvas.
    if (before) pen.within(withRulers(before), () => context.clearRect(...screen));
    for (const paint of HIGHLIGHTS) pen.isolate(() => paint(pen, state, labels));

    const isBlank = pen.extent[0] === Infinity;
    const extent = isBlank
      ? null
      : (inflate(pen.extent, STROKE_PIXELS).map((edge, side) => clamp(Math.round(edge), 0, screen[side | 2])) as Box);
    this.last = { inputs, extent };
    if (!before && !extent) return;
    const area = enclose([before, extent].filter((box) => box !== null));
    const part = new Pen(context, windowed(camera, area), palette);
    part.within(withRulers(area), () => paintScales(part, state, picture));
  }
}
