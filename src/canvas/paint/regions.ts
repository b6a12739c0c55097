import { type Box, inflate, overlaps } from '../../core/model/geometry.ts';
import { bandOf } from '../../editor/picture/bands.ts';
import { isProvisional, type Picture } from '../../editor/picture/labels.ts';
import { areaOf, regionsInView, rolesOf } from '../../editor/picture/scene.ts';
import type { Pen } from './pen.ts';

const HATCH_PIXELS = 7;
/** Narrower bands get a stronger colour, to be seen at all. */
const THIN_PIXELS = 8;

/** Diagonal lines across a box of the screen. They keep to the chip, so they do not crawl when it is panned. */
export function traceHatching(pen: Pen, [left, top, right, bottom]: Box): void {
  const origin = pen.at({ x: 0, y: 0 });
  const phase = (origin.x + origin.y) % HATCH_PIXELS;
  for (
    let sum = Math.ceil((left + top - phase) / HATCH_PIXELS) * HATCH_PIXELS + phase;
    sum < right + bottom;
    sum += HATCH_PIXELS
  ) {
    const [from, to] = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
    pen.line([
      { x: from, y: sum - from },
      { x: to, y: sum - to },
    ]);
  }
}

/** The routing space outside the bands: the ring, what is left of each room, and the empty rooms. */
export function paintSpace(pen: Pen, { laidOut, camera, preferences }: Picture): void {
  if (!laidOut?.layout.rooms.length || !preferences.channels) return;
  const { bounds, margin, rooms } = laidOut.layout;
  // Inside the ring this lies twice, which shows the ragged rest of each gap as routing space too.
  for (const box of [inflate(bounds, margin), inflate(bounds, -margin)])
    pen.draw({ fill: pen.palette.ring }, () => pen.box(pen.boxAt(box)));
  const area = areaOf(camera);
  pen.draw({ stroke: pen.palette.grid }, () => {
    for (const { box, occupant } of rooms) {
      if (occupant !== null || !overlaps(box, area)) continue;
      const [a, b] = [pen.at({ x: box[0], y: box[1] }), pen.at({ x: box[2], y: box[3] })];
      pen.line([a, b]);
      pen.line([
        { x: a.x, y: b.y },
        { x: b.x, y: a.y },
      ]);
    }
  });
}

/** Channels or switchboxes as bands. While blocks overlap they are paler and have dashed edges. */
export function paintRegions(pen: Pen, picture: Picture, kind: 'channels' | 'switchboxes'): void {
  const { laidOut, camera, preferences } = picture;
  if (!laidOut || !preferences[kind] || laidOut.layout.shaping) return;
  const { layout } = laidOut;
  const { palette, context } = pen;
  const switchboxes = kind === 'switchboxes';
  const roles = rolesOf(layout);
  const [wide, thin]: Box[][] = [[], []];
  for (const region of regionsInView(layout, camera)) {
    if (roles[region].isSwitchbox !== switchboxes) continue;
    const [low, high] = layout.regions[region].gap;
    ((high - low) * camera.scale < THIN_PIXELS ? thin : wide).push(pen.boxAt(bandOf(layout, region, camera.scale)));
  }
  const all = [...wide, ...thin];
  const trace = (boxes: Box[]) => (): void => {
    for (const box of boxes) pen.box(box);
  };
  const provisional = isProvisional(picture);
  const ink = switchboxes ? palette.switchboxInk : palette.channelInk;
  context.globalAlpha = provisional ? 0.55 : 1;
  pen.draw({ fill: switchboxes ? palette.switchbox : palette.channel }, trace(wide));
  pen.draw({ fill: switchboxes ? palette.thinSwitchbox : palette.thinChannel }, trace(thin));
  if (switchboxes) {
    pen.draw({ stroke: palette.hatch, width: 1.25 }, () => {
      for (const box of all) traceHatching(pen, box);
    });
  }
  if (provisional) pen.draw({ stroke: ink, dash: [4, 3] }, trace(all));
  else pen.draw({ stroke: switchboxes ? ink : palette.thinChannel }, trace(switchboxes ? all : wide));
  context.globalAlpha = 1;
}
