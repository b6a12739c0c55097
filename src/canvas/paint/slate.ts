import { groupBy } from '../../core/collections.ts';
import { pointOn } from '../../core/model/geometry.ts';
import { arrowsInView } from '../../editor/picture/arrows.ts';
import { bandOf } from '../../editor/picture/bands.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { regionsInView } from '../../editor/picture/scene.ts';
import { strokeArrows } from './arrows.ts';
import type { Pen } from './pen.ts';
import { traceHatching } from './regions.ts';

/** The walls, regions and arcs so far, in place of the overlays. */
export function paintSlate(pen: Pen, picture: Picture): void {
  const { slate, camera } = picture;
  if (!slate) return;
  const { palette } = pen;
  pen.draw({ stroke: palette.guide, dash: [4, 3] }, () => {
    for (const line of slate.guides) pen.line([line.from, line.to].map((along) => pen.at(pointOn(line, along))));
  });
  pen.draw({ stroke: palette.channelInk, width: 2 }, () => {
    for (const room of slate.rooms) pen.box(pen.boxAt(room));
  });
  for (const [planted, walls] of groupBy(slate.walls, (wall) => wall.planted)) {
    pen.draw({ stroke: planted ? palette.switchboxInk : palette.channelInk, width: planted ? 3.5 : 2 }, () => {
      for (const { line } of walls) pen.line([line.from, line.to].map((along) => pen.at(pointOn(line, along))));
    });
  }
  if (!slate.laidOut) return;

  const { layout } = slate.laidOut;
  const styles = {
    open: { fill: palette.pin, stroke: palette.faintInk },
    'ruled-out': { fill: palette.grid, stroke: palette.grid },
    channel: { fill: palette.channel, stroke: palette.thinChannel },
    switchbox: { fill: palette.switchbox, stroke: palette.switchboxInk },
  };
  for (const [tone, regions] of groupBy(regionsInView(layout, camera), (region) => slate.marks[region].tone)) {
    const boxes = regions.map((region) => pen.boxAt(bandOf(layout, region, camera.scale)));
    pen.draw(styles[tone], () => {
      for (const box of boxes) pen.box(box);
    });
    pen.draw({ stroke: palette.hatch, width: 1.25 }, () => {
      if (tone === 'switchbox') for (const box of boxes) traceHatching(pen, box);
    });
  }
  // The arcs are listed by base, and then by end.
  const [lastBase, lastCrosspiece] = layout.arcs[slate.arcs - 1] ?? [-1, -1];
  const isShown = (base: number, crosspiece: number): boolean =>
    base < lastBase ||
    (base === lastBase && (crosspiece === lastCrosspiece || crosspiece === layout.regions[base].ends[0]));
  const arrows = arrowsInView(layout, camera).filter(({ base, crosspiece }) => isShown(base, crosspiece));
  strokeArrows(pen, arrows, {
    size: detailIn(picture).badgeSize / 2,
    isSwitchbox: (region) => slate.marks[region].tone === 'switchbox',
  });
}
