import { type Arrow, arrowsInView } from '../../editor/picture/arrows.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { rolesOf } from '../../editor/picture/scene.ts';
import type { Pen } from './pen.ts';

/** An arrow out of a switchbox is dashed, since the order ignores it. */
export function strokeArrows(
  pen: Pen,
  all: readonly Arrow[],
  { size, isSwitchbox }: { size: number; isSwitchbox(region: number): boolean },
): void {
  for (const dashed of [false, true]) {
    const colour = dashed ? pen.palette.switchboxInk : pen.palette.arrow;
    const arrows = all
      .filter(({ base, curved }) => (curved && isSwitchbox(base)) === dashed)
      .map(({ path, curved }) => ({ curved, path: path.map((point) => pen.at(point)) }));
    pen.draw({ stroke: colour, width: 1.25, dash: dashed ? [5, 3] : [] }, () => {
      for (const { path, curved } of arrows) if (curved) pen.line(path.slice(0, -1));
    });
    pen.draw({ fill: colour }, () => {
      for (const { path } of arrows) pen.arrowhead(path[path.length - 3], path[path.length - 1], size);
    });
  }
}

/** The precedence graph, as an arrow at each T-junction. */
export function paintArrows(pen: Pen, picture: Picture): void {
  const { laidOut, preferences, camera } = picture;
  if (!laidOut || !preferences.arrows) return;
  const roles = rolesOf(laidOut.layout);
  strokeArrows(pen, arrowsInView(laidOut.layout, camera), {
    size: detailIn(picture).badgeSize / 2,
    isSwitchbox: (region) => roles[region].isSwitchbox,
  });
}
