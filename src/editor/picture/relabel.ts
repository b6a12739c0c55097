import { flag } from '../../core/collections.ts';
import type { Layout } from '../../core/layout.ts';
import { type Box, enclose, inflate, overlaps } from '../../core/model/geometry.ts';
import { boxToScreen, windowed } from '../camera.ts';
import { captionOf, numberedInView } from './badges.ts';
import { gather, type PictureChanges, UNMATCHED } from './changes.ts';
import { LabelBoard } from './label-board.ts';
import { type Badge, badgeWidth, detailIn, type Label, Labeller, type MeasureText, type Picture } from './labels.ts';
import { rolesOf } from './scene.ts';

/** Room round what has changed, for the bands, pads and arrows that go with it. From afar the arrows are only heads. */
const MARGIN_PIXELS = { roomy: 48, afar: 8 };
/** No new label lies further out than this. */
const REACH_PIXELS = 150;

/** A count that has made way may come back on another side of its junction. */
const COUNT_REACH_PIXELS = 30;

const followsBlocks = ({ kind }: Label): boolean => kind === 'name' || kind === 'note' || kind === 'overlap';

const touchesAny = (box: Box, windows: readonly Box[]): boolean => windows.some((window) => overlaps(box, window));

export interface Relabelling {
  labels: Label[];
  /** The parts of the screen that have to be painted again. */
  windows: Box[];
  /** Badges in their old places that show another number: those of the same size, and those that cover the old one. */
  renumbered: Badge[];
  widened: Badge[];
}

/** A badge as it is in the new layout. */
function renumber(badge: Badge, layout: Layout, region: number, widthOf: (badge: Badge) => number): Badge {
  const disc = String(rolesOf(layout)[region].order);
  const next = { ...badge, region, disc, id: badge.id && captionOf(layout, region, badge.tone) };
  if (disc.length <= badge.disc.length && next.id === badge.id) return next;
  const { box } = badge;
  const more = (widthOf(next) - (box[2] - box[0])) / 2;
  return more > 0 ? { ...next, box: [box[0] - more, box[1], box[2] + more, box[3]] } : next;
}

/** The names near a change, and the badges of the regions that are new there. */
function labelsIn(
  window: Box,
  picture: Picture,
  isNew: (region: number) => boolean,
  board: LabelBoard,
  measure: MeasureText,
): Label[] {
  const { laidOut, preferences } = picture;
  const part = { ...picture, camera: windowed(picture.camera, window) };
  const labeller = new Labeller(part, board, measure);
  const numbered = laidOut && preferences.order ? numberedInView(laidOut, part.camera, detailIn(picture)) : [];
  labeller.namesAndBadges(numbered.filter(({ region }) => region !== undefined && isNew(region)));
  labeller.terminalNames();
  // The word of an overlap must show, so it goes over any label that is in its way.
  const warnings = new Labeller(part, new LabelBoard(), measure);
  warnings.overlaps();
  return [...labeller.labels, ...warnings.labels];
}

/** The labels of a picture, from those of the one before. Only those near a change are laid out again. */
export function relabel(
  before: readonly Label[],
  picture: Picture,
  { areas, matches, loads }: PictureChanges,
  board: LabelBoard,
  measure: MeasureText,
): Relabelling {
  const { laidOut, camera } = picture;
  const detail = detailIn(picture);
  const margin = detail.roomy ? MARGIN_PIXELS.roomy : MARGIN_PIXELS.afar;
  const changed = gather(areas.map((area) => inflate(boxToScreen(camera, area), margin)));
  const rewired = loads.map((area) => inflate(boxToScreen(camera, area), MARGIN_PIXELS.afar));
  const widthOf = ({ disc, id }: Badge): number => badgeWidth(disc, id, detail, measure);
  const result: Relabelling = { labels: [], windows: [...changed, ...gather(rewired)], renumbered: [], widened: [] };
  for (const label of before) {
    if (label.kind === 'badge' && label.region !== undefined && matches && laidOut) {
      const region = matches[label.region];
      const badge = region === UNMATCHED ? null : renumber(label, laidOut.layout, region, widthOf);
      if (badge) result.labels.push(badge);
      else result.windows.push(inflate(label.box, 2));
      if (badge && (badge.disc !== label.disc || badge.id !== label.id))
        (badge.id || badge.box !== label.box ? result.widened : result.renumbered).push(badge);
    } else if (
      (followsBlocks(label) && touchesAny(label.box, changed)) ||
      (label.kind === 'count' && touchesAny(label.box, rewired))
    )
      result.windows.push(inflate(label.box, 2));
    else result.labels.push(label);
  }
  if (!changed.length && !rewired.length) return result;

  const near = inflate(enclose([...changed, ...rewired]), REACH_PIXELS);
  for (const { key, box } of result.labels) board.keep(key, overlaps(box, near) ? box : null);
  const add = (labels: readonly Label[], windows: readonly Box[], reach: number): void => {
    for (const label of labels) {
      const isThere = label.kind === 'overlap' && result.labels.some(({ key }) => key === label.key);
      if (isThere || !touchesAny(inflate(label.box, reach), windows)) continue;
      result.labels.push(label);
      result.windows.push(inflate(label.box, 2));
    }
  };
  const isOld = flag(laidOut?.layout.regions.length ?? 0, matches ?? []);
  const isNew = (region: number): boolean => matches !== null && !isOld[region];
  if (changed.length) add(labelsIn(enclose(changed), picture, isNew, board, measure), changed, margin);
  if (rewired.length) {
    const labeller = new Labeller({ ...picture, camera: windowed(camera, enclose(rewired)) }, board, measure);
    labeller.counts();
    add(labeller.labels, rewired, COUNT_REACH_PIXELS);
  }
  return { ...result, windows: gather(result.windows) };
}
