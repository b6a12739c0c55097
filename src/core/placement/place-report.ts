import { minBy } from '../collections.ts';
import { areaOf, boxOf, enclose } from '../model/geometry.ts';
import { type Analysed, spaceFigures } from '../space/make-room.ts';
import { spellSize } from '../space/space-report.ts';
import { counted, spellChange, spellFigure } from '../words.ts';
import type { PlaceOptions } from './options.ts';
import type { Placed } from './place.ts';

/** Results that meet their outline come first, and then those with the shorter wires. */
export const bestOf = <Result extends Placed>(results: readonly Result[]): Result =>
  minBy(
    results.some(({ meetsOutline }) => meetsOutline) ? results.filter(({ meetsOutline }) => meetsOutline) : results,
    ({ hpwl }) => hpwl,
  );

/** The figures of a placement, each with its name. */
export function placeRows({ floorplan, hpwl, stages, unweighted }: Placed, result: Analysed | null): string[][] {
  const { resolution, blocks } = floorplan;
  const rows = [
    ['Half-perimeter wirelength', spellFigure(hpwl / resolution)],
    ['Extent of the blocks', spellSize(enclose(blocks.map(boxOf)), resolution)],
  ];
  if (result && !result.layout.interlocked.length) rows.push(['Switchboxes', String(result.layout.switchboxes.length)]);
  if (stages) {
    const [first, second] = stages;
    rows.push([
      'Stage 1 to stage 2',
      `length ${spellChange(first.hpwl, second.hpwl) || '0%'}, area ${spellChange(first.area, second.area)}`,
    ]);
  }
  if (unweighted)
    rows.push([
      'Price of fewer switchboxes',
      `length ${spellChange(unweighted.hpwl, hpwl) || '0%'}, from ${counted(unweighted.switchboxes, 'switchbox')}`,
    ]);
  return rows;
}

/** Whatever was asked for and is not met. */
export function placeRemarks(
  { floorplan, meetsOutline, stopped }: Placed,
  result: Analysed | null,
  options: PlaceOptions,
): string[] {
  const { outline, resolution, blocks } = floorplan;
  const overflow = result && options.wiringSpace ? spaceFigures(result).overflow : 0;
  const extent = enclose(blocks.map(boxOf));
  const isTight = outline && areaOf(extent) > 0.8 * outline.width * outline.height;
  return [
    blocks.every(({ locked }) => locked) && 'All blocks are locked, so none has moved.',
    stopped && 'The run was stopped early, so this is the best so far.',
    outline &&
      meetsOutline === false &&
      `The outline of ${spellSize(boxOf(outline), resolution)} is not met. Try more effort, another seed or a larger outline.`,
    overflow > 0 &&
      `The channels lack ${counted(overflow, 'track')}${isTight ? ', for want of room in the outline' : ''}.`,
    options.fewerSwitchboxes === 1 &&
      result &&
      result.layout.switchboxes.length > 0 &&
      'The locked blocks allowed no slicing placement.',
  ].filter((remark) => typeof remark === 'string');
}
