import { expect, test } from 'vitest';
import { anyWired, floorplanOf, grid } from '../testing/placements.ts';
import { forSeeds } from '../testing/seeds.ts';
import { checkWiring } from '../testing/soundness.ts';
import { analyzeLayout, analyzeWiring } from './analyze.ts';
import { range } from './collections.ts';
import { randomNets } from './model/random-nets.ts';
import { rewire } from './rewire.ts';

function wire(floorplan, quick = true) {
  const layout = analyzeLayout(floorplan);
  return { layout, wiring: analyzeWiring(floorplan, layout, { quick }) };
}

const withBlock = (floorplan, index, change) => ({
  ...floorplan,
  blocks: floorplan.blocks.with(index, { ...floorplan.blocks[index], ...change(floorplan.blocks[index]) }),
});

function anyEdit(random, floorplan) {
  const by = () => random.pick([0, 1, 5]) * random.integer(-4, 4);
  const index = random.integer(0, floorplan.blocks.length - 1);
  const { nets, pads } = floorplan;
  return random.pick([
    () => withBlock(floorplan, index, ({ x, y }) => ({ x: x + by(), y: y + by() })),
    () => withBlock(floorplan, index, ({ x, y }) => ({ x: x + by(), y: y + by() })),
    () => withBlock(floorplan, index, ({ width }) => ({ width: width + Math.abs(by()) })),
    () => ({ ...floorplan, pads: pads.with(0, { ...pads[0], x: pads[0].x + 5 * by() }) }),
    () => ({ ...floorplan, nets: [...nets.slice(1), nets[0]] }),
    () => ({ ...floorplan, nets: nets.slice(random.integer(0, 1)) }),
    () => ({ ...floorplan, trackPitch: random.integer(1, 4) }),
  ])();
}

test('with no edit, a patch is the wiring that it was made from', () => {
  forSeeds(30, (random, seed) => {
    const floorplan = anyWired(random);
    const before = wire(floorplan, seed % 2 > 0);
    expect(rewire(floorplan, before.layout, before)).toEqual({ ...before.wiring, refined: false });
  });
});

test('patch upon patch is a sound wiring, and in total within 5% of the length of one from scratch', () => {
  const lengths = { patched: 0, fresh: 0 };
  forSeeds(80, (random) => {
    let floorplan = anyWired(random, { most: 25 });
    let before = wire(floorplan);
    for (const _ of range(5)) {
      floorplan = anyEdit(random, floorplan);
      const layout = analyzeLayout(floorplan, { draftFrom: before.layout });
      const wiring = rewire(floorplan, layout, before);
      if (!layout.overlaps.length) checkWiring(floorplan, { ...layout, ...wiring });
      const fresh = analyzeWiring(floorplan, layout, { quick: true });
      expect(wiring.segments).toEqual(fresh.segments);
      lengths.patched += wiring.length;
      lengths.fresh += fresh.length;
      before = { layout, wiring };
    }
  });
  expect(Math.abs(lengths.patched / lengths.fresh - 1)).toBeLessThan(0.05);
});

test('a small move keeps most routes and most pins', () => {
  const bare = floorplanOf(grid(10, 10));
  const start = { ...bare, nets: randomNets(bare, 300, 1) };
  const before = wire(start, false);
  const floorplan = withBlock(start, 44, ({ x }) => ({ x: x + 14 }));
  const layout = analyzeLayout(floorplan, { draftFrom: before.layout, patchFrom: before.layout });
  const wiring = rewire(floorplan, layout, before);
  checkWiring(floorplan, { ...layout, ...wiring });
  const places = ({ runs }) => String(runs.flatMap(({ from, to }) => [from, to]));
  const keptRoutes = wiring.routes.filter((route, net) => places(route) === places(before.wiring.routes[net]));
  const orders = new Set(before.wiring.junctions.map(({ order }) => order));
  expect(keptRoutes.length).toBeLessThan(300);
  expect(keptRoutes.length).toBeGreaterThan(200);
  expect(wiring.junctions.filter(({ order }) => orders.has(order)).length).toBeGreaterThan(0.7 * orders.size);
});
