import { groupBy } from '../../core/collections.ts';
import { overlaps, pointOn, segmentOf } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { areaOf, wiresInView } from '../../editor/picture/scene.ts';
import { loadsOf, type Wire } from '../../editor/picture/wires.ts';
import type { WiringResult } from '../../editor/store.ts';
import type { Pen } from './pen.ts';

export function traceWire(pen: Pen, { paths }: Wire): void {
  for (const path of paths) pen.line(path.map((point) => pen.at(point)));
}

/** Each lane as one line, which is the thicker the more nets it carries. */
function paintLoads(pen: Pen, wired: WiringResult, widest: number): void {
  const area = areaOf(pen.camera);
  const loads = loadsOf(wired);
  const most = loads.reduce((max, { nets }) => Math.max(max, nets), 1);
  const inView = loads.filter((load) => overlaps(segmentOf(load), area));
  for (const [width, group] of groupBy(inView, ({ nets }) => Math.ceil((nets / most) * widest * 2) / 2)) {
    pen.draw({ stroke: pen.palette.load, width }, () => {
      for (const load of group) pen.line([pen.at(pointOn(load, load.from)), pen.at(pointOn(load, load.to))]);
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

export function paintRoutes(pen: Pen, picture: Picture): void {
  const { wired, camera, preferences } = picture;
  if (!wired || !preferences.routes) return;
  const wires = wiresInView(wired, camera);
  if (!wires) {
    paintLoads(pen, wired, detailIn(picture).roomy ? 6 : 2);
    if (detailIn(picture).roomy) paintStubs(pen, wired);
    return;
  }
  pen.draw({ stroke: pen.palette.wire, width: detailIn(picture).roomy ? 1.5 : 1 }, () => {
    for (const wire of wires) traceWire(pen, wire);
  });
  pen.draw({ fill: pen.palette.wire }, () => {
    for (const { ends } of wires) for (const end of ends) pen.dot(pen.at(end), 2.25);
  });
}
