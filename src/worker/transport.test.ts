import { expect, test } from 'vitest';
import { analyze, analyzeLayout, analyzeWiring } from '../core/analyze.ts';
import { anyPlacement, floorplanOf, withNets } from '../testing/placements.ts';
import { forSeeds } from '../testing/seeds.ts';
import { changesBetween, withChanges } from './changes.ts';
import { packLayout, packWiring, unpackLayout, unpackWiring } from './packing.ts';

test('a layout and its wiring come out of their packing as they went in', () => {
  const seen = { planted: 0, constraints: 0, emptyRooms: 0, unlimited: 0 };
  forSeeds(150, (random, seed) => {
    // Coordinates go beyond 32 bits.
    const scale = seed % 5 ? 1 : 1e7;
    const boxes = anyPlacement(random).map((box) => box.map((edge) => edge * scale));
    const settings = { channels: random.pick(['straight', 'straight', 'l-shaped']) };
    const plain = floorplanOf(boxes, { settings, trackPitch: 2 * scale });
    const floorplan = boxes.length > 1 ? withNets(random, plain, 30) : plain;
    const layout = analyzeLayout(floorplan);
    const wiring = analyzeWiring(floorplan, layout, { quick: true });
    expect(unpackLayout(structuredClone(packLayout(layout)))).toStrictEqual(layout);
    const segments = wiring.segments.map(({ rooms, ...segment }) => segment);
    expect(unpackWiring(structuredClone(packWiring(wiring)))).toStrictEqual({ ...wiring, segments });
    seen.planted += layout.planted.length;
    seen.emptyRooms += layout.rooms.filter(({ occupant }) => occupant === null).length;
    seen.constraints += wiring.junctions.flatMap(({ constraints }) => constraints).length;
    seen.unlimited += segments.filter(({ capacity }) => capacity === Infinity).length;
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(0);
});

test('a cycle of vertical constraints, and a search that ran out, survive the packing', () => {
  forSeeds(20, (random) => {
    const { routes, loads, junctions } = analyze(withNets(random, floorplanOf(anyPlacement(random, 2)), 5));
    const marked = junctions.map((junction, i) => ({
      ...junction,
      cycle: i % 2 ? [3, 0, 1] : null,
      proved: i % 3 > 0,
    }));
    expect(unpackWiring(packWiring({ routes, loads, segments: [], junctions: marked })).junctions).toEqual(marked);
  });
});

test('a worker that is sent only changes follows any series of edits, and keeps its earlier states', () => {
  forSeeds(100, (random) => {
    let [sent, received] = [{}, {}];
    let floorplan = floorplanOf(anyPlacement(random));
    const history = [];
    for (let step = 0; step < 12; step++) {
      const { blocks, outline, ...rest } = floorplan;
      floorplan = random.pick([
        { ...floorplan, blocks: blocks.map((block) => (random.fraction() < 0.2 ? { ...block, x: step } : block)) },
        { ...floorplan, blocks: blocks.slice(1) },
        { ...floorplan, blocks: blocks.toReversed() },
        { ...floorplan, outline: { x: 0, y: 0, width: step, height: 9 } },
        { ...rest, blocks },
      ]);
      received = withChanges(received, structuredClone(changesBetween(sent, floorplan)));
      sent = floorplan;
      history.push([received, floorplan]);
    }
    for (const [got, wanted] of history) expect(got).toStrictEqual(wanted);
  });
});

test('moving one block sends that block alone', () => {
  const before = floorplanOf([
    [0, 0, 5, 5],
    [5, 0, 9, 5],
  ]);
  const moved = { ...before.blocks[1], x: 6 };
  expect(changesBetween(before, { ...before, blocks: before.blocks.with(1, moved) })).toEqual({
    fields: {},
    entries: [['blocks', 1, moved]],
    dropped: [],
  });
});
