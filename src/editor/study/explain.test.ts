import { describe, expect, it } from 'vitest';
import { analyzeLayout } from '../../core/analyze.ts';
import { randomFloorplan } from '../../core/generate/random-floorplan.ts';
import { METHODS } from '../../core/model/floorplan.ts';
import { anyPlacement, floorplanOf, wheel, withNets } from '../../testing/placements.ts';
import { forSeeds } from '../../testing/seeds.ts';
import { withRun } from './explain.ts';
import { narrate } from './narrate.ts';
import { placeOf, pseudocodeFor } from './pseudocode.ts';
import { runOf } from './run.ts';
import { slateOf } from './slate.ts';

function recorded(plain, settings) {
  const floorplan = { ...plain, settings: { ...plain.settings, ...settings } };
  const steps = [];
  return runOf(floorplan, { layout: analyzeLayout(floorplan, { observer: (step) => steps.push(step) }), steps });
}

function anyRun(random, seed, method) {
  const plain = seed % 2 ? floorplanOf(anyPlacement(random)) : randomFloorplan({ blocks: 45, seed });
  const floorplan = plain.blocks.length > 1 ? withNets(random, plain, 20) : plain;
  const blocks = floorplan.blocks.slice(0, random.integer(0, 2));
  const overrides = blocks.map(({ name }) => ({
    block: name,
    side: 'top',
    kind: random.pick(['switchbox', 'channel']),
  }));
  return recorded(
    { ...floorplan, overrides },
    {
      method,
      searchWalls: seed % 3 > 0,
      ...(seed % 4 === 1 && { construction: 'cai' }),
      ...(seed % 5 === 0 && { channels: random.pick(['l-shaped', 'monotone']) }),
    },
  );
}

it('tells of the rules about pairs, which only large floorplans come to', () => {
  const run = recorded(randomFloorplan({ blocks: 3000, seed: 1 }), { searchWalls: false });
  const code = pseudocodeFor(run.floorplan.settings);
  for (const kind of ['arc-dropped', 'folded', 'better-partner', 'fold-middle', 'fold-end']) {
    const index = run.steps.findIndex(({ type, reason }) => type === kind || reason === kind);
    const { region, from, middle } = run.steps[index];
    expect(narrate(run, index).text).toContain(run.layout.regions[region ?? from ?? middle].id);
    expect(narrate(run, index).text).not.toContain('undefined');
    expect(placeOf(code, run.steps[index]).phase, kind).toBeGreaterThan(0);
  }
});

describe.each(METHODS)('the run of %s', (method) => {
  it('has for each step a sentence that names its region, something to light, and a line of pseudocode', () => {
    forSeeds(20, (random, seed) => {
      const run = anyRun(random, seed, method);
      const code = pseudocodeFor(run.floorplan.settings);
      for (const [index, step] of run.steps.entries()) {
        const { text, spot } = narrate(run, index);
        expect(text).not.toMatch(/undefined|NaN|null|\[object| {2}| [.,]/);
        if ('region' in step) expect(text).toContain(run.layout.regions[step.region].id);
        if (!/^(start|regions-named|done|minimal-cycles|edges-extended|lines-merged)$/.test(step.type))
          expect(Object.values(spot).flat(), step.type).not.toEqual([]);
        if (index) expect(placeOf(code, step), `${step.type} ${step.reason}`).not.toEqual({ phase: 0, line: 0 });
      }
    });
  });

  it('builds up to the real result', () => {
    forSeeds(20, (random, seed) => {
      const run = anyRun(random, seed, method);
      const { arcs, order, switchboxes, shaping } = run.layout;
      if (shaping) return;
      const slate = slateOf({ explain: { run, index: run.steps.length - 2 } });
      expect(slate.arcs).toBe(arcs.length);
      expect(order.map((region) => slate.marks[region])).toEqual(
        order.map((region, i) => ({
          note: String(i + 1),
          tone: switchboxes.includes(region) ? 'switchbox' : 'channel',
        })),
      );
    });
  });
});

it('stays at the same kind of step after an edit', () => {
  const [before, after] = [floorplanOf(wheel(20)), randomFloorplan({ blocks: 20, seed: 1 })].map((f) => recorded(f));
  const secondArc = ({ steps }) => steps.findIndex(({ type }) => type === 'arc') + 1;
  expect(withRun({ run: before, index: secondArc(before) }, after).index).toBe(secondArc(after));
});
