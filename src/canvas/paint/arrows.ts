import { RING } from '../../core/dissection/dissect.ts';
import { ENDS, type End } from '../../core/junction/traffic.ts';
import type { Layout } from '../../core/layout.ts';
import { type Point, pointOn } from '../../core/model/geometry.ts';
import { openSpan, stripOf } from '../../editor/picture/bands.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { regionsInView, rolesOf } from '../../editor/picture/scene.ts';
import type { Pen } from './pen.ts';

const SAMPLES = 12;
const LARGEST_RADIUS = 48;
const SMALLEST_RADIUS = 18;

/**
 * A quarter circle from a base to its crosspiece, round the corner between them and clear of their wires. It takes the
 * side on which the crosspiece goes on to an arc of its own, so that a cycle reads as a loop. Null if it has no room.
 */
function cornerArrow(pen: Pen, layout: Layout, base: number, end: End): Point[] | null {
  const { scale } = pen.camera;
  const { axis, at, ends } = layout.regions[base];
  const crosspiece = ends[end];
  const [own, other] = [openSpan(layout, base, scale), openSpan(layout, crosspiece, scale)];
  const onward = layout.regions[crosspiece].ends.map((next) => next !== RING);
  const side = onward[0] === onward[1] ? Number(other.to - at > at - other.from) : Number(onward[1]);
  const corner = { across: stripOf(layout, base, scale)[side], along: end ? own.to : own.from };
  const [outward, inward] = [side ? 1 : -1, end ? -1 : 1];
  const room = Math.min(own.to - own.from, outward * ((side ? other.to : other.from) - corner.across));
  const radius = Math.min(LARGEST_RADIUS / scale, 0.4 * room);
  if (radius * scale < SMALLEST_RADIUS) return null;
  return Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const angle = ((i / SAMPLES) * Math.PI) / 2;
    return pen.at(
      pointOn(
        { axis, at: corner.across + outward * radius * Math.sin(angle) },
        corner.along + inward * radius * Math.cos(angle),
      ),
    );
  });
}

/**
 * The precedence graph, as an arrow at each T-junction. One out of a switchbox is dashed, since the order ignores it.
 * From afar it is just an arrowhead on the base.
 */
export function paintArrows(pen: Pen, picture: Picture): void {
  const { laidOut, preferences, camera } = picture;
  if (!laidOut || !preferences.arrows) return;
  const { layout } = laidOut;
  const { roomy, shortest, badgeSize } = detailIn(picture);
  const heads: [Point, Point][] = [];
  for (const base of regionsInView(layout, camera)) {
    const { from, to, ends } = layout.regions[base];
    if ((to - from) * camera.scale < shortest.arrow) continue;
    const { isSwitchbox } = rolesOf(layout)[base];
    for (const end of ENDS.filter((candidate) => ends[candidate] !== RING)) {
      const curve = roomy ? cornerArrow(pen, layout, base, end) : null;
      if (curve) {
        const colour = isSwitchbox ? pen.palette.switchboxInk : pen.palette.arrow;
        pen.draw({ stroke: colour, width: 1.5, dash: isSwitchbox ? [5, 3] : [] }, () => pen.line(curve.slice(0, -1)));
        pen.draw({ fill: colour }, () => pen.arrowhead(curve[SAMPLES - 2], curve[SAMPLES], 9));
      } else {
        const span = openSpan(layout, base, camera.scale);
        const tip = end ? span.to - 8 / camera.scale : span.from + 8 / camera.scale;
        heads.push([pen.at(pointOn(span, end ? from : to)), pen.at(pointOn(span, tip))]);
      }
    }
  }
  pen.draw({ fill: pen.palette.arrow }, () => {
    for (const [from, tip] of heads) pen.arrowhead(from, tip, badgeSize / 2);
  });
}
