import { paintAllLabels } from '../canvas/paint/labels.ts';
import { measureText, Pen } from '../canvas/paint/pen.ts';
import { PAINTERS } from '../canvas/paint/picture.ts';
import { traceHatching } from '../canvas/paint/regions.ts';
import { paintHeatScale } from '../canvas/paint/space.ts';
import { paletteFor } from '../canvas/palette.ts';
import { summarize } from '../core/layout.ts';
import { type Box, boxAt, boxOf, centreOf, enclose, inflate } from '../core/model/geometry.ts';
import { type Camera, lookAt, screenPoint } from '../editor/camera.ts';
import { LabelBoard } from '../editor/picture/label-board.ts';
import { layOutLabels, shorten } from '../editor/picture/labels.ts';
import type { Preferences, WiringResult } from '../editor/store.ts';

/** In pixels. The drawing of a design of up to `blocks` fits this box, and that of a larger one up to `most` times it. */
const SIZE = { width: 1100, height: 700, blocks: 60, most: 3 };
const NARROWEST = 720;
const MARGIN = 44;
const CAPTION = { height: 36, font: 13 };

/** A view of the whole design, with room for a caption. */
export function slideCamera({ floorplan: { blocks, pads, outline }, layout }: WiringResult): Camera {
  const box = enclose([
    inflate(layout.bounds, layout.margin),
    ...pads.map(boxAt),
    ...(outline ? [boxOf(outline)] : []),
  ]);
  const [across, up] = [Math.max(1, box[2] - box[0]), Math.max(1, box[3] - box[1])];
  const enlargement = Math.min(SIZE.most, Math.sqrt(Math.max(1, blocks.length / SIZE.blocks)));
  const scale = enlargement * Math.min(SIZE.width / across, SIZE.height / up);
  const [width, height] = [
    Math.max(NARROWEST, Math.ceil(across * scale) + 2 * MARGIN),
    Math.ceil(up * scale) + 2 * MARGIN,
  ];
  return lookAt(
    { x: 0, y: 0, scale, width, height: height + CAPTION.height },
    centreOf(box),
    scale,
    screenPoint(width / 2, height / 2),
  );
}

/** The counts on the left, and a key to the overlays on the right. */
function paintCaption(pen: Pen, { floorplan, layout }: WiringResult, preferences: Preferences): void {
  const { palette, camera } = pen;
  const y = camera.height - CAPTION.height / 2 - 6;
  const widthOf = (text: string): number => measureText(text, CAPTION.font);
  const keys = [
    preferences.routes && floorplan.nets.length > 0 && { name: 'Route', fill: palette.wire, half: 1 },
    preferences.switchboxes &&
      layout.switchboxes.length > 0 &&
      (layout.shaping
        ? { name: 'Bent channel', fill: palette.bent, half: 6 }
        : { name: 'Switchbox', fill: palette.switchbox, half: 6 }),
    preferences.channels && { name: 'Channel', fill: palette.channel, half: 6 },
  ].filter((key) => key !== false);
  let right = camera.width - MARGIN;
  for (const { name, fill, half } of keys) {
    pen.text(name, { x: right - widthOf(name) / 2, y }, CAPTION.font, palette.ink);
    right -= widthOf(name) + 44;
    const swatch: Box = [right + 16, y - half, right + 38, y + half];
    pen.draw({ fill }, () => pen.box(swatch));
    if (fill === palette.switchbox) pen.draw({ stroke: palette.hatch }, () => traceHatching(pen, swatch));
  }
  const caption =
    shorten(`${summarize(layout)}${layout.overlaps.length ? ' · provisional' : ''}`, right - MARGIN, widthOf) ?? '';
  pen.text(caption, { x: MARGIN + widthOf(caption) / 2, y }, CAPTION.font, palette.ink);
}

/** Paints the whole design on white, with the overlays that are on. */
export function paintSlide(
  context: CanvasRenderingContext2D,
  camera: Camera,
  wired: WiringResult,
  preferences: Preferences,
): void {
  const pen = new Pen(context, camera, { ...paletteFor(false), paper: '#ffffff' });
  const picture = { floorplan: wired.floorplan, laidOut: wired, wired, camera, preferences, presenting: false };
  pen.draw({ fill: pen.palette.paper }, () => pen.box([0, 0, camera.width, camera.height]));
  for (const paint of Object.values(PAINTERS)) {
    paint(pen, picture);
    context.globalAlpha = 1;
  }
  paintAllLabels(pen, picture, layOutLabels(picture, new LabelBoard(), measureText));
  paintHeatScale(pen, picture, CAPTION.height);
  paintCaption(pen, wired, preferences);
}
