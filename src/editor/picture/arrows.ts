import { ENDS, type End, RING } from '../../core/dissection/ends.ts';
import type { Layout } from '../../core/layout.ts';
import { type Point, pointOn } from '../../core/model/geometry.ts';
import type { Camera } from '../camera.ts';
import { memoLast } from '../memo.ts';
import { openSpan, stripOf } from './bands.ts';
import { detailOf } from './detail.ts';
import { regionsInView } from './scene.ts';

const SAMPLES = 12;
const LARGEST_RADIUS = 44;
const SMALLEST_RADIUS = 18;

/** An arc of the precedence graph. Its head is at the end of `path`, which is drawn only if it is `curved`. */
export interface Arrow {
  base: number;
  crosspiece: number;
  path: Point[];
  curved: boolean;
}

/**
 * A quarter circle from a base to its crosspiece, round the corner between them and clear of their wires. It takes the
 * side on which the crosspiece goes on to an arc of its own, so that a cycle reads as a loop. Null if it has no room.
 */
function cornerPath(layout: Layout, base: number, end: End, scale: number): Point[] | null {
  const { axis, at, ends } = layout.regions[base];
  const crosspiece = ends[end];
  const [own, other] = [openSpan(layout, base, scale), openSpan(layout, crosspiece, scale)];
  const onward = layout.regions[crosspiece].ends.map((next) => next !== RING);
  const side = onward[0] === onward[1] ? Number(other.to - at > at - other.from) : Number(onward[1]);
  const corner = { across: stripOf(layout, base, scale)[side], along: end ? own.to : own.from };
  const [outward, inward] = [side ? 1 : -1, end ? -1 : 1];
  const room = Math.min(own.to - own.from, outward * ((side ? other.to : other.from) - corner.across));
  const radius = Math.min(LARGEST_RADIUS / scale, 0.3 * room);
  if (radius * scale < SMALLEST_RADIUS) return null;
  return Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const angle = ((i / SAMPLES) * Math.PI) / 2;
    return pointOn(
      { axis, at: corner.across + outward * radius * Math.sin(angle) },
      corner.along + inward * radius * Math.cos(angle),
    );
  });
}

/** From afar, an arc is just an arrowhead on its base. */
function headPath(layout: Layout, base: number, end: End, scale: number): Point[] {
  const span = openSpan(layout, base, scale);
  return [16, 12, 8].map((pixels) => pointOn(span, end ? span.to - pixels / scale : span.from + pixels / scale));
}

export const arrowsInView = memoLast((layout: Layout, camera: Camera): Arrow[] => {
  const { roomy, shortest } = detailOf(layout, camera.scale);
  return (layout.shaping ? [] : regionsInView(layout, camera)).flatMap((base) => {
    const { from, to, ends } = layout.regions[base];
    if ((to - from) * camera.scale < shortest.arrow) return [];
    return ENDS.filter((end) => ends[end] !== RING).map((end): Arrow => {
      const curve = roomy ? cornerPath(layout, base, end, camera.scale) : null;
      return {
        base,
        crosspiece: ends[end],
        path: curve ?? headPath(layout, base, end, camera.scale),
        curved: curve !== null,
      };
    });
  });
});
