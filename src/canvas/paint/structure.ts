import { groupBy } from '../../core/collections.ts';
import { boxAt, boxBetween, contains, inflate, overlaps, pointOn } from '../../core/model/geometry.ts';
import type { Picture } from '../../editor/picture/labels.ts';
import { areaOf, regionsInView } from '../../editor/picture/scene.ts';
import { hierarchyOf, structureOf } from '../../editor/picture/structure.ts';
import type { Pen } from './pen.ts';

/** Each level of the hierarchy is drawn this far inside the one above. */
const INSET_PIXELS = 4;
const NODE_PIXELS = 5;

export const seriesColour = ({ palette }: Pen, index: number): string =>
  [palette.series1, palette.series2, palette.series3, palette.series4][index % 4];

/** The maximal rectangles, nested, in one colour for each level. Those that are single rooms are faint. */
export function paintHierarchy(pen: Pen, { laidOut, preferences, camera }: Picture): void {
  if (!laidOut || !preferences.hierarchy) return;
  const area = areaOf(camera);
  const inView = hierarchyOf(laidOut.layout).filter(({ box }) => overlaps(box, area));
  for (const [level, rectangles] of groupBy(inView, (rectangle) => rectangle.level)) {
    for (const isRoom of [true, false]) {
      pen.context.globalAlpha = isRoom ? 0.5 : 1;
      pen.draw({ stroke: seriesColour(pen, level), width: isRoom ? 1 : 2.5 }, () => {
        for (const rectangle of rectangles.filter(({ children }) => !children.length === isRoom)) {
          const box = inflate(pen.boxAt(rectangle.box), -INSET_PIXELS * level);
          if (box[2] - box[0] > 4 && box[3] - box[1] > 4) pen.box(box, 3);
        }
      });
    }
  }
}

/** The regions of each strong component that holds cycles, as thick lines of one colour. */
export function paintComponents(pen: Pen, { laidOut, preferences, camera }: Picture): void {
  if (!laidOut || !preferences.components) return;
  const { regions } = laidOut.layout;
  const { componentOf, numbers } = structureOf(laidOut.layout);
  for (const [number, members] of groupBy(
    regionsInView(laidOut.layout, camera),
    (region) => numbers[componentOf[region]],
  )) {
    if (!number) continue;
    pen.draw({ stroke: seriesColour(pen, number - 1), width: 4 }, () => {
      for (const region of members)
        pen.line([regions[region].from, regions[region].to].map((along) => pen.at(pointOn(regions[region], along))));
    });
  }
}

/** A node for each strong component, and an arrow to each that it must be routed before. */
export function paintComponentGraph(pen: Pen, { laidOut, preferences, camera }: Picture): void {
  if (!laidOut || !preferences.componentGraph) return;
  const { anchors, arcs, numbers } = structureOf(laidOut.layout);
  const area = areaOf(camera);
  const radius = (component: number): number => (numbers[component] ? 2 * NODE_PIXELS : NODE_PIXELS);
  const arrows = arcs
    .filter(([from, to]) => overlaps(inflate(boxBetween(anchors[from], anchors[to]), 1), area))
    .map(([from, to]) => {
      const [start, end] = [pen.at(anchors[from]), pen.at(anchors[to])];
      const share = 1 - (radius(to) + 2) / Math.max(1, Math.hypot(end.x - start.x, end.y - start.y));
      return [start, { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) }];
    });
  pen.draw({ stroke: pen.palette.ink }, () => {
    for (const arrow of arrows) pen.line(arrow);
  });
  pen.draw({ fill: pen.palette.ink }, () => {
    for (const [start, tip] of arrows) pen.arrowhead(start, tip, 9);
  });
  anchors.forEach((anchor, component) => {
    if (!contains(area, boxAt(anchor))) return;
    const fill = numbers[component] ? seriesColour(pen, numbers[component] - 1) : pen.palette.pin;
    pen.draw({ fill, stroke: pen.palette.ink, width: 1.5 }, () => pen.dot(pen.at(anchor), radius(component)));
  });
}
