import { unshared } from '../../core/collections.ts';
import { isTooNarrow } from '../../core/junction/boundary.ts';
import { type Box, boxAt, type Line, pointOn, segmentOf } from '../../core/model/geometry.ts';
import { lanesOf } from '../../core/routing/lanes.ts';
import { peakOf } from '../../core/routing/segments.ts';
import { memoLast, memoWeak } from '../memo.ts';
import type { WiringResult } from '../store.ts';
import { openSpan } from './bands.ts';
import { detailOf } from './detail.ts';
import { detailIn, type Picture } from './labels.ts';
import { finderOf, wiresInView } from './scene.ts';
import { showsWidths } from './space.ts';

// The wiring from afar, where a lane is one line and a junction is a dot with a count.

/** The widest line, in pixels. */
const WIDEST = { roomy: 6, afar: 3.5 };

interface Stroke extends Line {
  width: number;
}

/** Each lane as lines that are the thicker the more nets they carry. */
function strokesOf({ layout, wiring: { loads } }: WiringResult, widest: number): Stroke[] {
  const lanes = lanesOf(layout);
  // The scale goes in steps, or one more net on the busiest lane would change lines all over the chip.
  const most = Math.round(1.5 ** Math.ceil(Math.log(Math.max(1, peakOf(loads))) / Math.log(1.5)));
  const strokes: Stroke[] = [];
  for (const { lane, from, to, nets } of loads) {
    const { axis, at } = lanes[lane];
    const width = Math.ceil(Math.sqrt(nets / most) * widest * 2) / 2;
    const last = strokes.at(-1);
    if (last?.axis === axis && last.at === at && last.to === from && last.width === width) last.to = to;
    else strokes.push({ axis, at, from, to, width });
  }
  return strokes;
}

const strokesAfar = memoWeak((wired: WiringResult) => strokesOf(wired, WIDEST.afar));

export const strokeFinder = memoLast((wired: WiringResult, roomy: boolean) =>
  finderOf(roomy ? strokesOf(wired, WIDEST.roomy) : strokesAfar(wired), segmentOf),
);

/** Whether such lines and dots are all that a picture shows of its wiring. */
export function showsOnlyLoads(picture: Picture): boolean {
  const { wired, camera, preferences } = picture;
  if (!wired || detailIn(picture).roomy || preferences.congestion || preferences.channelGraph) return false;
  // Rows of pins go by the wiring's own walls, which may lag behind the picture's.
  if (detailOf(wired.layout, camera.scale).roomy) return false;
  return !showsWidths(wired, preferences) && !wiresInView(wired, camera);
}

/** Each line and dot, under a key that says how it looks. */
function marksOf(wired: WiringResult, scale: number): Map<string, Box> {
  const marks = new Map<string, Box>();
  for (const stroke of strokesAfar(wired))
    marks.set(`${stroke.axis} ${stroke.at} ${stroke.from} ${stroke.to} ${stroke.width}`, segmentOf(stroke));
  for (const junction of wired.wiring.junctions) {
    const { base, end, order } = junction;
    const span = openSpan(wired.layout, base, scale);
    const { from, to } = wired.layout.regions[base];
    const dot = pointOn(span, end ? span.to : span.from);
    marks.set(`${dot.x} ${dot.y} ${to - from} ×${order.length} ${isTooNarrow(junction)}`, boxAt(dot));
  }
  return marks;
}

const lastMarks = memoLast(marksOf);

/** The lines and dots that are in one wiring and not in the other. */
export const loadChanges = (before: WiringResult, after: WiringResult, scale: number): Box[] =>
  unshared(lastMarks(before, scale), lastMarks(after, scale));
