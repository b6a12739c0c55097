import { pointOn } from '../../core/model/geometry.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { type ShapedBand, shapedInView } from '../../editor/picture/shaped.ts';
import type { Pen } from './pen.ts';

export function traceBand(pen: Pen, { legs }: ShapedBand): void {
  for (const { box } of legs) pen.box(pen.boxAt(box));
}

/** The channels of a layout in which some bend. Each of those is one outlined shape, in one of two shades. */
export function paintShaped(pen: Pen, picture: Picture): void {
  const { laidOut, camera, preferences } = picture;
  const channels = laidOut?.layout.shaping?.channels;
  if (!laidOut || !channels) return;
  const { palette } = pen;
  const bands = shapedInView(laidOut.layout, camera);
  const isBent = ({ index }: ShapedBand): boolean => channels[index].shape !== 'straight';
  if (preferences.channels) {
    pen.draw({ fill: palette.channel, stroke: palette.thinChannel }, () => {
      for (const band of bands) if (!isBent(band)) traceBand(pen, band);
    });
  }
  for (const band of preferences.switchboxes ? bands.filter(isBent) : []) {
    // The fill covers the inner half of the line, and with it the seams between the legs.
    pen.draw({ stroke: palette.bentInk, width: 3 }, () => traceBand(pen, band));
    pen.draw({ fill: Number(channels[band.index].id.slice(1)) % 2 ? palette.bent : palette.otherBent }, () =>
      traceBand(pen, band),
    );
  }
  if (!preferences.arrows) return;
  const { shortest, badgeSize } = detailIn(picture);
  pen.draw({ fill: palette.arrow }, () => {
    for (const { line, high } of bands.flatMap(({ tips }) => tips)) {
      if ((line.to - line.from) * camera.scale < shortest.arrow / 2) continue;
      const [tail, tip] = high ? [line.from, line.to - 2 / camera.scale] : [line.to, line.from + 2 / camera.scale];
      pen.arrowhead(pen.at(pointOn(line, tail)), pen.at(pointOn(line, tip)), badgeSize / 2);
    }
  });
}
