import { groupBy } from '../../core/collections.ts';
import { type Line, overlaps, pointOn, segmentOf } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import { memoLast } from '../../editor/memo.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { areaOf, finderOf, wiresInView } from '../../editor/picture/scene.ts';
import type { Wire } from '../../editor/picture/wires.ts';
import type { WiringResult } from '../../editor/store.ts';
import type { Pen } from './pen.ts';

export function traceWire(pen: Pen, { paths }: Wire): void {
  for (const path of paths) pen.line(path.map((point) => pen.at(point)));
}

const strokeFinder = memoLast((wired: WiringResult, widest: number) => {
  const lanes = lanesOf(wired.layout);
  const { loads } = wired.wiring;
  const most = loads.reduce((max, { nets }) => Math.max(max, nets), 1);
  const strokes: (Line & { width: number })[] = [];
  for (const { lane, from, to, nets } of loads) {
    const { axis, at } = lanes[lane];
    const width = Math.ceil(Math.sqrt(nets / most) * widest * 2) / 2;
    const last = strokes.at(-1);
    if (last?.axis === axis && last.at === at && last.to === from && last.width === width) last.to = to;
    else strokes.push({ axis, at, from, to, width });
  }
  return finderOf(strokes, segmentOf);
});

/** Each lane as one line, which is the thicker the more nets it carries. */
function strokeLoads(pen: Pen, wired: WiringResult, widest: number): void {
  for (const [width, group] of groupBy(strokeFinder(wired, widest)(areaOf(pen.camera)), (line) => line.width)) {
    pen.draw({ stroke: pen.palette.load, width }, () => {
      for (const line of group) pen.line([pen.at(pointOn(line, line.from)), pen.at(pointOn(line, line.to))]);
    });
  }
}

function paintStubs(pen: Pen, { layout, wiring }: WiringResult): void {
  const lanes = lanesOf(layout);
  const area = areaOf(pen.camera);
  pen.draw({ stroke: pen.palette.faintWire }, () => {
    for (const { pin, lane, along } of wiring.routes.flatMap(({ ports }) => ports)) {
      if (overlaps([pin.x, pin.y, pin.x, pin.y], area)) pen.line([pen.at(pin), pen.at(pointOn(lanes[lane], along))]);
    }
  });
}

/** The routes, where they are too many to be drawn singly. */
export function paintLoads(pen: Pen, picture: Picture): void {
  const { wired, camera, preferences } = picture;
  if (!wired || !preferences.routes || wiresInView(wired, camera)) return;
  const { roomy } = detailIn(picture);
  strokeLoads(pen, wired, roomy ? 6 : 3.5);
  if (roomy) paintStubs(pen, wired);
}

export function paintWires(pen: Pen, picture: Picture): void {
  const { wired, camera, preferences } = picture;
  const wires = wired && preferences.routes && wiresInView(wired, camera);
  if (!wires) return;
  pen.draw({ stroke: pen.palette.wire, width: detailIn(picture).roomy ? 1.5 : 1 }, () => {
    for (const wire of wires) traceWire(pen, wire);
  });
  pen.draw({ fill: pen.palette.wire }, () => {
    for (const { ends } of wires) for (const end of ends) pen.dot(pen.at(end), 2.25);
  });
}
