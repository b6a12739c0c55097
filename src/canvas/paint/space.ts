import { groupBy, range } from '../../core/collections.ts';
import { type Box, inflate, overlaps, pointOn } from '../../core/model/geometry.ts';
import { BORDER, isShort, type MeasuredRegion } from '../../core/space/critical-regions.ts';
import { boxToScreen, visibleBox } from '../../editor/camera.ts';
import type { Picture } from '../../editor/picture/labels.ts';
import { areaOf } from '../../editor/picture/scene.ts';
import {
  channelGraphOf,
  criticalInView,
  HEAT_CLASSES,
  heatFinder,
  heatMapOf,
  showsWidths,
} from '../../editor/picture/space.ts';
import type { Palette } from '../palette.ts';
import type { Pen } from './pen.ts';

const heatColour = (palette: Palette, heat: number): string => palette[`heat${heat + 1}` as keyof Palette];

export function paintCongestion(pen: Pen, { wired, camera, preferences }: Picture): void {
  if (!wired || !preferences.congestion) return;
  const { classes } = heatMapOf(wired);
  const groups = groupBy(heatFinder(wired, camera.scale)(areaOf(camera)), ({ segment }) => classes[segment]);
  for (const heat of range(HEAT_CLASSES)) {
    pen.draw({ fill: heatColour(pen.palette, heat) }, () => {
      for (const { box } of groups.get(heat) ?? []) pen.box(pen.boxAt(box));
    });
  }
}

const SCALE = { cell: 36, height: 54, inset: 10 };

/** The heat map's scale, in the lower right corner and `lift` pixels up. */
export function paintHeatScale(pen: Pen, { wired, camera, preferences }: Picture, lift = 0): void {
  if (!wired?.wiring.segments.length || !preferences.congestion) return;
  const { palette } = pen;
  const { cell, height, inset } = SCALE;
  const [right, bottom] = [camera.width - inset, camera.height - inset - lift];
  const [left, top] = [right - HEAT_CLASSES * cell - 2 * inset, bottom - height];
  if (!overlaps(inflate([left, top, right, bottom], 1), boxToScreen(camera, areaOf(pen.camera)))) return;
  pen.draw({ fill: palette.paper, stroke: palette.grid }, () => pen.box([left, top, right, bottom], 8));
  heatMapOf(wired).labels.forEach((label, heat) => {
    const x = left + inset + heat * cell;
    pen.draw({ fill: heatColour(palette, heat) }, () => pen.box([x, top + 22, x + cell, top + 33]));
    pen.text(label, { x: x + cell / 2, y: top + 43 }, 11, palette.faintInk);
  });
  ['Tracks used', 'Tracks lacking'].forEach((title, half) => {
    pen.text(title, { x: left + inset + (1.5 + 3 * half) * cell, y: top + 12 }, 11, palette.ink);
  });
}

/** The width that a region needs, about its centre line, or out from the block where it lies at the border. */
function neededStrip({ axis, box, blocks, needed }: MeasuredRegion): Box {
  const low =
    blocks[1] === BORDER
      ? box[axis]
      : blocks[0] === BORDER
        ? box[axis + 2] - needed
        : (box[axis] + box[axis + 2] - needed) / 2;
  return box.with(axis, low).with(axis + 2, low + needed) as Box;
}

/** Each critical region as a dashed outline, and the width that it needs as a strip, which spills over where that is more. */
export function paintWidths(pen: Pen, { wired, camera, preferences }: Picture): void {
  if (!wired || !showsWidths(wired, preferences)) return;
  const { palette } = pen;
  const regions = criticalInView(wired, camera);
  for (const [short, group] of groupBy(regions, isShort)) {
    pen.draw(short ? { fill: palette.alarmWash, stroke: palette.alarm } : { fill: palette.faintWire }, () => {
      for (const region of group) pen.box(pen.boxAt(neededStrip(region)));
    });
  }
  pen.draw({ stroke: palette.faintInk, dash: [3, 3] }, () => {
    for (const { box } of regions)
      if (Math.min(box[2] - box[0], box[3] - box[1]) * camera.scale > 3) pen.box(pen.boxAt(box));
  });
}

export function paintChannelGraph(pen: Pen, { wired, camera, preferences }: Picture): void {
  if (!wired?.floorplan.blocks.length || !preferences.channelGraph) return;
  const { edgesIn, nodesIn, countNodes } = channelGraphOf(wired);
  const area = areaOf(camera);
  pen.draw({ stroke: pen.palette.series1, width: 1.25 }, () => {
    for (const line of edgesIn(area)) pen.line([line.from, line.to].map((along) => pen.at(pointOn(line, along))));
  });
  const nodes = nodesIn(area);
  const inView = camera.window ? countNodes(...visibleBox(camera)) : nodes.length;
  pen.draw({ fill: pen.palette.series1 }, () => {
    if (inView < 1500) for (const node of nodes) pen.dot(pen.at(node), inView < 200 ? 3 : 2);
  });
}
