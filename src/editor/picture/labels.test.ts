import { expect, test } from 'vitest';
import { overlaps } from '../../core/model/geometry.ts';
import { floorplanOf, scattered, withNets } from '../../testing/placements.ts';
import { forSeeds } from '../../testing/seeds.ts';
import { TestEditor } from '../../testing/test-editor.ts';
import { zoomBy } from '../view.ts';
import { LabelBoard } from './label-board.ts';
import { layOutLabels, shorten } from './labels.ts';
import { isLevelWithRow, pinRowBox } from './pin-rows.ts';
import { pinRowsOf, wireOf } from './wires.ts';

const measure = (text, size) => text.length * size * 0.6;

function wiredEditor(random) {
  const boxes = scattered(random, { tries: 60, field: 40, largest: 12, scale: 20 });
  return new TestEditor(boxes, withNets(random, floorplanOf(boxes), 20));
}

test('no label covers another at any zoom', () => {
  const kinds = new Set();
  forSeeds(60, (random) => {
    const editor = wiredEditor(random);
    zoomBy(editor.editor, random.pick([0.3, 0.6, 1, 2]));
    const labels = layOutLabels(editor.state, new LabelBoard(), measure);
    expect(labels.filter((a, i) => labels.slice(0, i).some((b) => overlaps(a.box, b.box)))).toEqual([]);
    for (const { kind } of labels) kinds.add(kind);
  });
  expect([...kinds].sort()).toEqual(['badge', 'count', 'name', 'note', 'pinRow']);
});

test('a label stays where it went, even when its first choice is free again', () => {
  const [first, second] = [
    [0, 0, 10, 10],
    [20, 0, 30, 10],
  ];
  const crowded = new LabelBoard();
  crowded.keep('other', first);
  expect(crowded.place('a', [first, second])).toBe(1);
  const next = new LabelBoard(crowded.choices);
  expect(next.bySeniority(['new', 'a'], (key) => key)).toEqual(['a', 'new']);
  expect(next.place('a', [first, second])).toBe(1);
});

test('a long name is cut short with an ellipsis, or left out', () => {
  expect([60, 40, 20].map((width) => shorten('decode', width, (text) => 10 * text.length))).toEqual([
    'decode',
    'dec…',
    null,
  ]);
});

test('a wire is drawn through its own pin at each junction', () => {
  let checked = 0;
  forSeeds(40, (random) => {
    const { wired } = wiredEditor(random).state;
    wired.wiring.junctions.forEach(({ order }, junction) => {
      const { axis, positions } = pinRowsOf(wired, 2)(junction);
      for (const [place, net] of order.entries()) {
        expect(
          wireOf(wired, net, 2)
            .paths.flat()
            .map((point) => (axis ? point.y : point.x)),
        ).toContain(positions[place]);
        checked++;
      }
    });
  });
  expect(checked).toBeGreaterThan(1000);
});

test('no part of a row of pins is ruled out before it is worked out, and much else is', () => {
  let ruledOut = 0;
  forSeeds(20, (random) => {
    const { wired } = wiredEditor(random).state;
    const scale = random.pick([0.05, 0.5, 2, 8]);
    wired.wiring.junctions.forEach((junction, index) => {
      const [left, bottom, right, top] = pinRowBox(pinRowsOf(wired, scale)(index), scale);
      const isLevel = (x, y) => isLevelWithRow(wired.layout, junction, { x, y }, scale);
      expect([isLevel(left, bottom), isLevel(right, top)]).toEqual([true, true]);
      if (!isLevel(0, 0)) ruledOut++;
    });
  });
  expect(ruledOut).toBeGreaterThan(100);
});
