import { expect, test } from 'vitest';
import { analyzeLayout, analyzeWiring } from '../../core/analyze.ts';
import { range } from '../../core/collections.ts';
import { randomFloorplan } from '../../core/generate/random-floorplan.ts';
import { boxAt, contains, inflate, overlaps } from '../../core/model/geometry.ts';
import { randomNets } from '../../core/model/random-nets.ts';
import { rewire } from '../../core/rewire.ts';
import { forSeeds } from '../../testing/seeds.ts';
import { lookAt, toScreen } from '../camera.ts';
import { DEFAULT_PREFERENCES } from '../store.ts';
import { fitAll } from '../view.ts';
import { changesOf, gather } from './changes.ts';
import { LabelBoard } from './label-board.ts';
import { layOutLabels } from './labels.ts';
import { showsOnlyLoads } from './loads.ts';
import { relabel } from './relabel.ts';
import { pinRowsOf } from './wires.ts';

const measure = (text, size) => 0.6 * size * text.length;

test('through a drag, each badge shows the number of its region, and whatever comes or goes is painted again', () => {
  const seen = { renumbered: 0, widened: 0, came: 0, went: 0 };
  forSeeds(12, (random, seed) => {
    const start = randomFloorplan({ blocks: 120, seed });
    const base = analyzeLayout(start);
    const index = random.integer(0, 119);
    const block = start.blocks[index];
    const fitted = fitAll({ x: 0, y: 0, scale: 1, width: 1000, height: 800 }, start);
    const camera = seed % 3 ? fitted : lookAt(fitted, block, 2.5 * fitted.scale);
    const pictureOf = (floorplan, layout) => ({
      floorplan,
      laidOut: { floorplan, layout },
      wired: null,
      camera,
      preferences: DEFAULT_PREFERENCES,
    });
    let [picture, board] = [pictureOf(start, base), new LabelBoard()];
    let labels = layOutLabels(picture, board, measure);
    for (const step of range(8)) {
      const by = () => Math.round((random.integer(-6, 6) * step) / camera.scale);
      const floorplan = {
        ...start,
        blocks: start.blocks.with(index, { ...block, x: block.x + by(), y: block.y + by() }),
      };
      const layout = analyzeLayout(floorplan, { draftFrom: base, patchFrom: base });
      const next = pictureOf(floorplan, layout);
      board = new LabelBoard(board.choices);
      const result = relabel(labels, next, changesOf(picture, next), board, measure);

      for (const { kind, region, disc, tone, id } of result.labels) {
        if (kind !== 'badge') continue;
        expect([disc, tone === 'switchbox']).toEqual([
          String(layout.order.indexOf(region) + 1),
          layout.switchboxes.includes(region),
        ]);
        if (id) expect(id).toBe(layout.regions[region].id);
      }
      const look = ({ kind, box, disc, id, text, tone }) => JSON.stringify([kind, box, disc, id, text, tone]);
      const isRepainted = ({ box }) => result.windows.some((window) => contains(window, box));
      const overpainted = [...result.renumbered, ...result.widened];
      const [was, is] = [labels, result.labels].map((list) => new Set(list.map(look)));
      const came = result.labels.filter((label) => !was.has(look(label)) && !overpainted.includes(label));
      const went = labels.filter(
        (label) => !is.has(look(label)) && !overpainted.some(({ box }) => contains(box, label.box)),
      );
      expect([...came, ...went].filter((label) => !isRepainted(label))).toEqual([]);
      for (const label of came.filter(({ kind }) => kind !== 'overlap'))
        expect(
          result.labels.filter((other) => other.kind !== 'overlap' && overlaps(inflate(other.box, -0.01), label.box)),
        ).toEqual([label]);
      for (const [kind, list] of Object.entries({ renumbered: result.renumbered, widened: result.widened, came, went }))
        seen[kind] += list.length;
      [picture, labels] = [next, result.labels];
    }
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(20);
});

test('when routes are patched, each count is that of a junction beside it, and one that changes is painted again', () => {
  let changed = 0;
  forSeeds(6, (random, seed) => {
    const bare = randomFloorplan({ blocks: 90, seed });
    const start = { ...bare, nets: randomNets(bare, 700, seed) };
    const base = analyzeLayout(start);
    const camera = fitAll({ x: 0, y: 0, scale: 1, width: 1000, height: 800 }, start);
    const pictureOf = (wired) => ({ ...wired, laidOut: wired, wired, camera, preferences: DEFAULT_PREFERENCES });
    let picture = pictureOf({ floorplan: start, layout: base, wiring: analyzeWiring(start, base, { quick: true }) });
    let board = new LabelBoard();
    let labels = layOutLabels(picture, board, measure);
    for (const _ of range(5)) {
      const index = random.integer(0, 89);
      const block = start.blocks[index];
      const floorplan = { ...start, blocks: start.blocks.with(index, { ...block, x: block.x + block.width }) };
      const layout = analyzeLayout(floorplan, { draftFrom: base, patchFrom: base });
      const next = pictureOf({ floorplan, layout, wiring: rewire(floorplan, layout, picture.wired) });
      expect(showsOnlyLoads(next)).toBe(true);
      board = new LabelBoard(board.choices);
      const result = relabel(labels, next, changesOf(picture, next), board, measure);

      const counts = result.labels.filter(({ kind }) => kind === 'count');
      const rowOf = pinRowsOf(next.wired, camera.scale);
      for (const { box, text } of counts) {
        const isBeside = (junction) => contains(inflate(box, 8), boxAt(toScreen(camera, rowOf(junction).centre)));
        const beside = next.wiring.junctions.filter((_, junction) => isBeside(junction));
        expect(beside.map(({ order }) => `×${order.length}`)).toContain(text);
      }
      const fresh = counts.filter((label) => !labels.includes(label));
      expect(fresh.filter(({ box }) => !result.windows.some((window) => contains(window, box)))).toEqual([]);
      changed += fresh.length;
      [picture, labels] = [next, result.labels];
    }
  });
  expect(changed).toBeGreaterThan(50);
});

test('a picture with rows of pins is never taken for lines and dots, even where its wiring lags behind its walls', () => {
  const bare = randomFloorplan({ blocks: 70, seed: 3 });
  const start = { ...bare, nets: randomNets(bare, 200, 1) };
  const [block] = start.blocks;
  const floorplan = { ...start, blocks: start.blocks.with(0, { ...block, x: block.x - 30 * block.width }) };
  const [laidOut, layout] = [{ floorplan: start, layout: analyzeLayout(start) }, analyzeLayout(floorplan)];
  const wired = { floorplan, layout, wiring: analyzeWiring(floorplan, layout, { quick: true }) };
  const fitted = fitAll({ x: 0, y: 0, scale: 1, width: 1600, height: 1000 }, start);
  const seen = [0.2, 0.6, 0.8, 1].map((zoom) => {
    const camera = { ...fitted, scale: zoom * fitted.scale };
    const picture = { floorplan: start, laidOut, wired, camera, preferences: DEFAULT_PREFERENCES };
    const hasRows = layOutLabels(picture, new LabelBoard(), measure, true).some(({ kind }) => kind === 'pinRow');
    expect(hasRows && showsOnlyLoads(picture)).toBe(false);
    return hasRows;
  });
  expect(new Set(seen).size).toBe(2);
});

test('changes are gathered into a few windows that cover them all, and those far apart stay apart', () => {
  forSeeds(200, (random) => {
    const boxes = range(random.integer(0, 40)).map(() => {
      const [x, y] = [random.integer(0, 1000), random.integer(0, 1000)];
      return [x, y, x + random.integer(1, 90), y + random.integer(1, 90)];
    });
    const windows = gather(boxes);
    expect(windows.length).toBeLessThanOrEqual(8);
    expect(boxes.filter((box) => !windows.some((window) => contains(window, box)))).toEqual([]);
  });
  const [left, beside, far] = [
    [0, 0, 20, 20],
    [25, 0, 45, 20],
    [500, 500, 520, 520],
  ];
  expect(gather([left, far, beside])).toEqual([far, [0, 0, 45, 20]]);
});
