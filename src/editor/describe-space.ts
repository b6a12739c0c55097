import { minBy } from '../core/collections.ts';
import { boxAt, inflate } from '../core/model/geometry.ts';
import { BORDER, isShort, type MeasuredRegion, widthOf } from '../core/space/critical-regions.ts';
import { counted } from '../core/words.ts';
import type { Probe } from './hit-test.ts';
import { criticalFinder, heatFinder, showsWidths } from './picture/space.ts';
import type { EditorState, Target, WiringResult } from './store.ts';
import { formatLength, formatWithUnit } from './typed-values.ts';

function describeCritical({ floorplan }: WiringResult, region: MeasuredRegion): string {
  const [low, high] = region.blocks.map((block) => floorplan.blocks[block]?.name ?? 'the border');
  const verdict = region.blocks.includes(BORDER)
    ? ', and can grow outward'
    : isShort(region)
      ? ', which is too little'
      : '';
  return `The critical region between ${low} and ${high} has density ${region.density}, so it needs (${region.density} + 2) × ${formatLength(floorplan.trackPitch, floorplan)} = ${formatWithUnit(region.needed, floorplan)}; it has ${formatLength(widthOf(region), floorplan)}${verdict}.`;
}

function describeSegment({ layout, wiring }: WiringResult, segment: number): string {
  const { lane, capacity } = wiring.segments[segment];
  const density = wiring.densities[segment];
  const verdict = density > capacity ? `, so it lacks ${counted(density - capacity, 'track')}` : '';
  return `This segment of ${layout.regions[lane]?.id ?? 'the channel graph'} carries ${counted(density, 'wire')} side by side and has room for ${capacity}${verdict}.`;
}

/** The critical region or the segment of the heat map under the pointer, where those are shown. It cannot be pressed. */
export function spaceUnder(
  { wired, camera, preferences, explain, exercise }: EditorState,
  probe: Probe,
): Target | null {
  if (!wired || explain || exercise) return null;
  const near = inflate(boxAt(probe.world), probe.reach / 2);
  const regions = showsWidths(wired, preferences) ? criticalFinder(wired)(near) : [];
  if (regions.length) {
    const region = minBy(regions, widthOf);
    return { kind: 'spot', spot: { boxes: [region.box] }, text: describeCritical(wired, region) };
  }
  const hot = preferences.congestion ? heatFinder(wired, camera.scale)(near).at(0) : undefined;
  return hot ? { kind: 'spot', spot: { boxes: [hot.box] }, text: describeSegment(wired, hot.segment) } : null;
}
