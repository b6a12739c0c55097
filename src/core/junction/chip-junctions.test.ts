import { describe, expect, test } from 'vitest';
import { floorplanOf } from '../../testing/placements.ts';
import { analyze } from '../analyze.ts';
import { ORIENTATIONS, turnBlock, turnPoint } from '../model/orientation.ts';
import { isTooNarrow } from './chip-junctions.ts';

/** Nets between pins that are given as `[block, x, y]` on the chip. */
function wired(boxes, nets, rest) {
  const floorplan = floorplanOf(boxes, rest);
  floorplan.nets = nets.map((pins, net) => ({
    name: `n${net}`,
    pins: pins.map(([index, x, y]) => {
      const block = floorplan.blocks[index];
      block.pins = [...(block.pins ?? []), { name: `p${net}`, x: x - block.x, y: y - block.y }];
      return { block: block.name, pin: `p${net}` };
    }),
  }));
  return floorplan;
}

function turned(floorplan, by) {
  const blocks = floorplan.blocks.map((block) => {
    const [a, b] = [turnPoint(block, by), turnPoint({ x: block.x + block.width, y: block.y + block.height }, by)];
    return { ...turnBlock(block, by), x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) };
  });
  return { ...floorplan, blocks };
}

const tee = (gap) => [
  [0, 0, 400, 400],
  [400 + gap, 0, 800, 400],
  [0, 420, 800, 800],
];

describe.each(ORIENTATIONS)('a chip turned %s', (orientation) => {
  const junctionsOf = (floorplan) =>
    analyze(turned(floorplan, orientation)).junctions.filter(({ order }) => order.length);

  test('has no crossing where two nets nest around a corner, and one where they do not', () => {
    const nested = [
      [
        [0, 400, 380],
        [2, 380, 420],
      ],
      [
        [0, 400, 350],
        [2, 390, 420],
      ],
    ];
    const crossed = [
      [
        [0, 400, 380],
        [2, 390, 420],
      ],
      [
        [0, 400, 350],
        [2, 380, 420],
      ],
    ];
    expect(junctionsOf(wired(tee(20), nested))).toMatchObject([{ forcedCrossings: 0 }]);
    expect(junctionsOf(wired(tee(20), crossed))).toMatchObject([{ forcedCrossings: 1 }]);
  });

  test.each([0, 20])('keeps two nets side by side through both ends of a rung %i wide', (gap) => {
    const ladder = [...tee(gap), [0, -400, 800, -20]];
    const parallel = [
      [
        [3, 380, -20],
        [2, 380, 420],
      ],
      [
        [3, 440, -20],
        [2, 440, 420],
      ],
    ];
    const [first, second] = junctionsOf(wired(ladder, parallel));
    expect(first.order).toEqual(second.order);
    expect([first.forcedCrossings, second.forcedCrossings]).toEqual([0, 0]);
  });

  test('crosses two nets that must cross exactly once along a rung', () => {
    const ladder = [...tee(20), [0, -400, 800, -20]];
    const swapped = [
      [
        [3, 380, -20],
        [2, 440, 420],
      ],
      [
        [3, 440, -20],
        [2, 380, 420],
      ],
    ];
    expect(junctionsOf(wired(ladder, swapped)).map(({ forcedCrossings }) => forcedCrossings)).toEqual([0, 1]);
  });
});

test('a boundary has a slot for each track, and is flagged when its nets need more', () => {
  const nets = [380, 370, 360].map((at) => [
    [0, 400, at],
    [2, at, 420],
  ]);
  const boundaryAt = (trackPitch) => {
    const [junction] = analyze(wired(tee(20), nets, { trackPitch })).junctions;
    return [junction.tracks, junction.slotCount, isTooNarrow(junction)];
  };
  expect([4, 6, 7].map(boundaryAt)).toEqual([
    [5, 5, false],
    [3, 3, false],
    [2, 3, true],
  ]);
});
