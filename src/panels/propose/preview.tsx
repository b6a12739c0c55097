import { type ReactNode, useEffect, useRef, useState } from 'react';
import { paintLabels } from '../../canvas/paint/labels.ts';
import { measureText, Pen } from '../../canvas/paint/pen.ts';
import { PAINTERS } from '../../canvas/paint/picture.ts';
import { paletteFor } from '../../canvas/palette.ts';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { type Box, boxAt, boxOf, centreOf, enclose, inflate } from '../../core/model/geometry.ts';
import { lookAt } from '../../editor/camera.ts';
import { useEditorState } from '../../editor/context.ts';
import { LabelBoard } from '../../editor/picture/label-board.ts';
import { layOutLabels } from '../../editor/picture/labels.ts';
import { DEFAULT_PREFERENCES, isDark, type WiringResult } from '../../editor/store.ts';

const MARGIN_PIXELS = 12;
const OVERLAYS = { ...DEFAULT_PREFERENCES, order: false, arrows: false, pins: false };

interface PreviewProps {
  floorplan: Floorplan | undefined;
  wired?: WiringResult;
  /** A rectangle to draw dashed, and to keep in view. */
  frame?: Box;
  busy?: boolean;
}

/** A floorplan that is not the user's yet, drawn whole. */
export function Preview({ floorplan, wired, frame, busy }: PreviewProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = paletteFor(useEditorState(isDark));
  const [[width, height], setSize] = useState([0, 0]);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !width || !height) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    if (!floorplan) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    const { blocks, pads } = floorplan;
    const all = enclose([...blocks.map(boxOf), ...pads.map(boxAt), ...(frame ? [frame] : [])]);
    const box = inflate(all, 2 * (wired?.layout.margin ?? 0));
    const scale = Math.min(
      (width - 2 * MARGIN_PIXELS) / (box[2] - box[0]),
      (height - 2 * MARGIN_PIXELS) / (box[3] - box[1]),
    );
    const camera = lookAt({ x: 0, y: 0, scale, width, height }, centreOf(box), scale);
    const pen = new Pen(context, camera, palette);
    const picture = {
      floorplan,
      laidOut: wired ?? null,
      wired: wired ?? null,
      camera,
      preferences: OVERLAYS,
      presenting: false,
    };
    for (const paint of Object.values(PAINTERS)) paint(pen, picture);
    paintLabels(
      pen,
      picture,
      layOutLabels(picture, new LabelBoard(), measureText).filter(({ kind }) => kind === 'name'),
    );
    if (frame) pen.draw({ stroke: palette.accent, dash: [5, 4] }, () => pen.box(pen.boxAt(frame)));
  }, [floorplan, wired, frame, palette, width, height]);
  return (
    <div className="preview" aria-busy={busy}>
      <canvas ref={canvas} role="img" aria-label="Preview" />
    </div>
  );
}
