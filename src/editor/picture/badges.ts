import { minBy, range } from '../../core/collections.ts';
import { forcedKind, type Layout } from '../../core/layout.ts';
import { clamp, type Line, type Point, pointOn } from '../../core/model/geometry.ts';
import { type Camera, toScreen, visibleBox } from '../camera.ts';
import type { LayoutResult } from '../selection.ts';
import type { Mark } from '../study/slate.ts';
import { openSpan } from './bands.ts';
import type { Detail } from './detail.ts';
import { jointsOf, refsOf, regionsInView, rolesOf } from './scene.ts';
import { shapedInView } from './shaped.ts';

/** Where along its region a badge may stand, best first. */
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** A badge would rather be this far from a junction, whose pins and wires it would hide. */
const CLEARANCE_PIXELS = 70;

export type Tone = 'channel' | 'switchbox' | 'bent';

/** Something that has a number in the routing order. */
export interface Numbered {
  /** Stays the same through edits elsewhere. */
  key: string;
  /** Its index, if it is a straight region. */
  region?: number;
  /** Its number, or whatever else stands before its id. */
  disc: string;
  id: string;
  /** Shows its id even where room is short. */
  named?: boolean;
  tone: Tone;
  /** The line that its badge stands on, and from close by, where others end on that. */
  span: Line;
  joints: readonly number[];
}

/** What a region's badge says after its number. */
export const captionOf = (layout: Layout, region: number, tone: Tone): string =>
  `${layout.regions[region].id}${forcedKind(layout, region) === tone ? ' forced' : ''}`;

/** The regions in view, or the channels made of them, that are large enough for a badge. `marks` stand in for their roles. */
export function numberedInView(
  laidOut: LayoutResult,
  camera: Camera,
  { shortest, roomy }: Detail,
  marks?: readonly Mark[],
): Numbered[] {
  const { layout } = laidOut;
  const [refs, roles] = [refsOf(laidOut), rolesOf(layout)];
  const jointsOn = (region: number): number[] => (roomy ? jointsOf(layout)[region] : []);
  const keyOf = (region: number): string => `region ${refs[region]?.side} ${refs[region]?.block}`;
  const isLarge = (region: number, { from, to }: Line, tone: Tone): boolean => {
    const [low, high] = layout.regions[region].gap;
    return (to - from + high - low) * camera.scale >= (tone === 'channel' ? shortest.badge : shortest.special);
  };
  if (layout.shaping) {
    const { channels } = layout.shaping;
    return shapedInView(layout, camera).flatMap(({ index, legs }): Numbered[] => {
      const longest = minBy(range(legs.length), (leg) => legs[leg].line.from - legs[leg].line.to);
      const { region, from } = channels[index].legs[longest];
      const tone = channels[index].shape === 'straight' ? 'channel' : 'bent';
      const span = legs[longest].line;
      const key = `${keyOf(region)} ${from}`;
      return isLarge(region, span, tone)
        ? [{ key, disc: String(index + 1), id: channels[index].id, tone, span, joints: jointsOn(region) }]
        : [];
    });
  }
  return regionsInView(layout, camera).flatMap((region): Numbered[] => {
    const { order, isSwitchbox } = roles[region];
    const tone = (marks ? marks[region].tone === 'switchbox' : isSwitchbox) ? 'switchbox' : 'channel';
    if (!isLarge(region, layout.regions[region], tone)) return [];
    return [
      {
        key: keyOf(region),
        region,
        disc: marks ? (marks[region].note ?? '') : String(order),
        id: marks ? layout.regions[region].id : captionOf(layout, region, tone),
        named: Boolean(marks) || forcedKind(layout, region) === tone,
        tone,
        span: openSpan(layout, region, camera.scale),
        joints: jointsOn(region),
      },
    ];
  });
}

/** The places on the screen for a badge, and the order in which to try them. They keep to the view on a very long span. */
export function badgePlaces({ span, joints }: Numbered, camera: Camera): { places: Point[]; preference: number[] } {
  const view = visibleBox(camera);
  const [low, high] = [view[1 - span.axis], view[3 - span.axis]];
  const [from, to] =
    span.to - span.from > high - low ? [clamp(span.from, low, high), clamp(span.to, low, high)] : [span.from, span.to];
  const alongs = PLACES.map((share) => from + share * (to - from));
  const avoided = [span.from, span.to, ...joints];
  const clearances = alongs.map((along) =>
    avoided.reduce((least, joint) => Math.min(least, Math.abs(along - joint) * camera.scale), CLEARANCE_PIXELS),
  );
  return {
    places: alongs.map((along) => toScreen(camera, pointOn(span, along))),
    preference: range(PLACES.length).sort((a, b) => clearances[b] - clearances[a]),
  };
}
