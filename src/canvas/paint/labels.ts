import { groupBy } from '../../core/collections.ts';
import { isTooNarrow } from '../../core/junction/boundary.ts';
import { type Box, centreOf, pointOn } from '../../core/model/geometry.ts';
import type { Tone } from '../../editor/picture/badges.ts';
import type { Detail } from '../../editor/picture/detail.ts';
import {
  type Badge,
  badgeDiscWidth,
  COUNT_FONT,
  detailIn,
  type Label,
  type Picture,
  shorten,
} from '../../editor/picture/labels.ts';
import { PIN_PIXELS, PIN_REACH_PIXELS } from '../../editor/picture/pin-rows.ts';
import { junctionsInView } from '../../editor/picture/scene.ts';
import { pinRowsOf } from '../../editor/picture/wires.ts';
import type { WiringResult } from '../../editor/store.ts';
import { measureText, type Pen } from './pen.ts';
import { seriesColour } from './structure.ts';

const PIN_FONT = 9;

/** One floating pin: a plate on the boundary with its net's name. */
export function paintPin(
  pen: Pen,
  wired: WiringResult,
  junction: number,
  place: number,
  colours: { edge: string; fill: string; text: string },
): void {
  const { axis, along, positions } = pinRowsOf(wired, pen.camera.scale)(junction);
  const { x, y } = pen.at(pointOn({ axis, at: positions[place] }, along));
  const [halfWidth, halfHeight] = axis
    ? [PIN_REACH_PIXELS, PIN_PIXELS / 2 - 0.5]
    : [PIN_PIXELS / 2 - 0.5, PIN_REACH_PIXELS];
  pen.draw({ fill: colours.fill, stroke: colours.edge }, () =>
    pen.box([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight], 3),
  );
  const { name } = wired.floorplan.nets[wired.wiring.junctions[junction].order[place]];
  const text = shorten(name, 2 * PIN_REACH_PIXELS - 1, (part) => measureText(part, PIN_FONT)) ?? '…';
  pen.text(text, { x, y }, PIN_FONT, colours.text, !axis);
}

function paintPinRow(pen: Pen, wired: WiringResult, junction: number): void {
  const { palette } = pen;
  const { axis, along, positions, vacant } = pinRowsOf(wired, pen.camera.scale)(junction);
  const narrow = isTooNarrow(wired.wiring.junctions[junction]);
  pen.draw({ fill: palette.pin, stroke: palette.faintInk }, () => {
    for (const at of vacant) pen.square(pen.at(pointOn({ axis, at }, along)), 2);
  });
  const colours = narrow
    ? { edge: palette.alarm, fill: palette.pin, text: palette.alarm }
    : { edge: palette.wire, fill: palette.wire, text: palette.onColour };
  for (const place of positions.keys()) paintPin(pen, wired, junction, place, colours);
}

const inkOf = ({ palette }: Pen, tone: Tone): string =>
  tone === 'channel' ? palette.channelInk : tone === 'switchbox' ? palette.switchboxInk : palette.bentInk;

/** From afar a channel's badge is hollow, which leaves the colour to the switchboxes. */
function paintBadge(pen: Pen, { box, disc: text, tone, id }: Badge, detail: Detail): void {
  const { palette } = pen;
  const colour = inkOf(pen, tone);
  const radius = tone === 'channel' ? detail.badgeSize / 2 : 3;
  const disc: Box = id ? [box[0], box[1], box[0] + badgeDiscWidth(text, detail, measureText), box[3]] : box;
  const solid = tone !== 'channel' || detail.roomy;
  pen.draw({ fill: palette.pin, stroke: colour }, () => pen.box(box, radius));
  if (solid && text) pen.draw({ fill: colour }, () => pen.box(disc, radius));
  pen.text(text, centreOf(disc), detail.badgeFont, solid ? palette.onColour : colour);
  if (id) pen.text(id, { x: (disc[2] + box[2]) / 2 - 1, y: centreOf(box).y }, detail.badgeFont, colour);
}

/** Writes new numbers into badges from afar, whose rims are there already. It takes a third of the time of painting them. */
export function paintNumbers(pen: Pen, picture: Picture, badges: readonly Badge[]): void {
  const { badgeSize, badgeFont } = detailIn(picture);
  const [dx, dy] = [0.14 * badgeSize, 0.2 * badgeSize];
  for (const [tone, group] of groupBy(badges, (badge) => badge.tone)) {
    const ink = inkOf(pen, tone);
    pen.draw({ fill: tone === 'channel' ? pen.palette.pin : ink }, () => {
      for (const { box } of group) pen.box([box[0] + dx, box[1] + dy, box[2] - dx, box[3] - dy]);
    });
    for (const { box, disc } of group)
      pen.text(disc, centreOf(box), badgeFont, tone === 'channel' ? ink : pen.palette.onColour);
  }
}

/** A dot for each junction that has no room for a row of pins, unless its base is a mere speck. */
function paintJunctionDots(pen: Pen, wired: WiringResult, labels: readonly Label[]): void {
  const { palette, camera } = pen;
  const labelled = new Set(labels.flatMap((label) => (label.kind === 'pinRow' ? label.junction : [])));
  for (const narrow of [false, true]) {
    pen.draw(narrow ? { fill: palette.pin, stroke: palette.alarm } : { fill: palette.wire }, () => {
      for (const index of junctionsInView(wired, camera)) {
        const junction = wired.wiring.junctions[index];
        const { from, to } = wired.layout.regions[junction.base];
        if (labelled.has(index) || isTooNarrow(junction) !== narrow || (to - from) * camera.scale < 20) continue;
        pen.dot(pen.at(pinRowsOf(wired, camera.scale)(index).centre), 2.5);
      }
    });
  }
}

/** The labels, over the dots of the junctions that have none. */
export function paintAllLabels(pen: Pen, picture: Picture, labels: readonly Label[]): void {
  if (picture.wired && picture.preferences.pins) paintJunctionDots(pen, picture.wired, labels);
  paintLabels(pen, picture, labels);
}

export function paintLabels(pen: Pen, picture: Picture, labels: readonly Label[]): void {
  const { wired } = picture;
  const { palette } = pen;
  const detail = detailIn(picture);
  for (const label of labels) {
    const centre = centreOf(label.box);
    if (label.kind === 'badge') paintBadge(pen, label, detail);
    else if (label.kind === 'pinRow') {
      if (wired) paintPinRow(pen, wired, label.junction);
    } else if (label.kind === 'count') {
      pen.text(label.text, centre, COUNT_FONT, label.tooNarrow ? palette.alarm : palette.wire);
    } else if (label.kind === 'component') {
      pen.draw({ fill: seriesColour(pen, label.number - 1) }, () => pen.box(label.box, 4));
      pen.text(label.text, centre, 11, palette.onColour);
    } else if (label.kind === 'width') {
      const colour = label.short ? palette.alarm : palette.wire;
      pen.draw({ fill: palette.pin, stroke: colour }, () => pen.box(label.box, 3));
      pen.text(label.text, centre, 11, colour);
    } else if (label.kind === 'overlap') {
      pen.draw({ fill: palette.alarm }, () => pen.box(label.box, 4));
      pen.text(label.text, centre, label.size, palette.onColour);
    } else
      pen.text(label.text, centre, label.size, label.kind === 'name' ? palette.ink : palette.faintInk, label.upright);
  }
}
