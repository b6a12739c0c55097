import { groupBy } from '../../core/collections.ts';
import { overlaps, pointOn } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { strokeFinder } from '../../editor/picture/loads.ts';
import { areaOf, wiresInView } from '../../editor/picture/scene.ts';
import type { Wire } from '../../editor/picture/wires.ts';
import type { WiringResult } from '../../editor/store.ts';
import type { Pen } from './pen.ts';

export function traceWire(pen: Pen, { paths }: Wire): void {
  for (const path of paths) pen.line(path.map((point) => pen.at(point)));
}

function strokeLoads(pen: Pen, wired: WiringResult, roomy: boolean): void {
  for (const [width, group] of groupBy(strokeFinder(wired, roomy)(areaOf(pen.camera)), (line) => line.width)) {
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
  strokeLoads(pen, wired, roomy);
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
