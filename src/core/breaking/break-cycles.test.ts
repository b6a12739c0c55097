import { describe, expect, test } from 'vitest';
import { combinations, fewestToBreak, hasCycle, without } from '../../testing/brute-force.ts';
import { anyPlacement, floorplanOf } from '../../testing/placements.ts';
import { forSeeds } from '../../testing/seeds.ts';
import { checkOrder } from '../../testing/soundness.ts';
import { analyzeLayout } from '../analyze.ts';
import { Budget } from '../budget.ts';
import { range } from '../collections.ts';
import { minimalCycles } from '../precedence/cycles.ts';
import { digraphOf } from '../precedence/digraph.ts';
import { exact } from './exact/exact.ts';
import { HittingSetSolver } from './exact/hitting-set.ts';
import { rdaoa } from './rdaoa/rdaoa.ts';

function randomArcs(random, size, count) {
  const arcs = range(count).map(() => [random.integer(0, size - 1), random.integer(0, size - 1)]);
  return [...new Map(arcs.filter(([a, b]) => a !== b).map((arc) => [String(arc), arc])).values()];
}

function stepsOf(method, graph) {
  const steps = [];
  const result = method(graph, { observer: (step) => steps.push(step) });
  return { ...result, told: (type) => steps.filter((step) => step.type === type) };
}

describe('exact', () => {
  test('matches brute force on the graphs of seeded placements', () => {
    let cyclic = 0;
    forSeeds(2000, (random) => {
      const { arcs, switchboxes, lowerBound } = analyzeLayout(floorplanOf(anyPlacement(random, 2).slice(0, 36)));
      const fewest = fewestToBreak(arcs);
      expect([switchboxes.length, lowerBound]).toEqual([fewest, fewest]);
      if (fewest > 1) cyclic++;
    });
    expect(cyclic).toBeGreaterThan(200);
  });

  test('matches brute force on dense graphs, where the reductions leave a kernel to search', () => {
    let searched = 0;
    forSeeds(500, (random) => {
      const size = random.integer(6, 13);
      const arcs = randomArcs(random, size, size * random.integer(3, 6));
      const result = stepsOf(exact, digraphOf(size, arcs));
      checkOrder(size, arcs, result);
      const fewest = fewestToBreak(arcs);
      expect([result.switchboxes.length, result.lowerBound]).toEqual([fewest, fewest]);
      searched += result.told('kernel-searched').length;
    });
    expect(searched).toBeGreaterThan(200);
  });

  test('gives a safe order and a true lower bound when its steps run out', () => {
    let unproved = 0;
    forSeeds(60, (random) => {
      const arcs = randomArcs(random, 30, 140);
      const graph = digraphOf(30, arcs);
      const full = exact(graph);
      expect(full.lowerBound).toBe(full.switchboxes.length);
      for (const steps of [0, 3000, 10_000]) {
        const cut = exact(graph, { steps });
        checkOrder(30, arcs, cut);
        expect(cut.lowerBound).toBeLessThanOrEqual(full.lowerBound);
        if (cut.lowerBound < cut.switchboxes.length) unproved++;
      }
    });
    expect(unproved).toBeGreaterThan(20);
  });

  test('rests on a hitting set solver that matches brute force', () => {
    forSeeds(400, (random) => {
      const family = range(random.integer(10, 45)).map(() =>
        [...new Set(range(3).map(() => random.integer(0, 13)))].sort((a, b) => a - b),
      );
      const hitsAll = (chosen) => family.every((set) => set.some((vertex) => chosen.includes(vertex)));
      const fewest = range(15).find((size) => [...combinations(range(14), size)].some(hitsAll));
      const found = new HittingSetSolver(new Budget(1e9)).solve(family, 15);
      expect([hitsAll(found), found.length]).toEqual([true, fewest]);
      expect(new HittingSetSolver(new Budget(1e9)).solve(family, fewest)).toBeNull();
    });
  });
});

describe('rdaoa', () => {
  test('breaks every minimal cycle in its first phase, and never beats exact', () => {
    const reasons = new Set();
    forSeeds(400, (random) => {
      const { regions, arcs, switchboxes } = analyzeLayout(floorplanOf(anyPlacement(random, 3)));
      const graph = digraphOf(regions.length, arcs);
      const result = stepsOf(rdaoa, graph);
      const first = result.told('pattern-chosen').map(({ pattern }) => pattern);
      expect(minimalCycles(graph).every((cycle) => cycle.some((region) => first.includes(region)))).toBe(true);
      expect(hasCycle(without(arcs, result.switchboxes))).toBe(false);
      expect(result.switchboxes.length).toBeGreaterThanOrEqual(switchboxes.length);
      expect(result.lowerBound).toBeLessThanOrEqual(switchboxes.length);
      for (const { reason } of result.told('switchbox')) reasons.add(reason);
    });
    expect(reasons).toEqual(new Set(['pattern', 'long-cycle']));
  });

  test('takes an independent pattern whenever there is one, and else one of least degree', () => {
    const reasons = new Set();
    forSeeds(500, (random) => {
      const patterns = new Map();
      const broken = new Set();
      const open = (pattern) => patterns.get(pattern).filter((cycle) => !broken.has(cycle));
      const sharing = (pattern, cycles) =>
        [...patterns.keys()].filter((other) => other !== pattern && cycles.some((c) => open(other).includes(c)));
      const independent = (pattern) => open(pattern).some((cycle) => !sharing(pattern, [cycle]).length);
      const degree = (pattern) => sharing(pattern, open(pattern)).length;
      const observer = ({ type, pattern, cycles, reason }) => {
        if (type === 'pattern') patterns.set(pattern, cycles);
        if (type === 'pattern-chosen') {
          reasons.add(reason);
          const all = [...patterns.keys()];
          expect(reason).toBe(all.some(independent) ? 'independent' : 'least-degree');
          expect(
            reason === 'independent' ? independent(pattern) : degree(pattern) === Math.min(...all.map(degree)),
          ).toBe(true);
          for (const cycle of open(pattern)) broken.add(cycle);
        }
        if (type === 'pattern-chosen' || type === 'pattern-covered') patterns.delete(pattern);
      };
      rdaoa(digraphOf(30, randomArcs(random, 30, 130)), { observer });
      expect(patterns.size).toBe(0);
    });
    expect(reasons).toEqual(new Set(['independent', 'least-degree']));
  });

  test('breaks a long cycle at the largest (out-degree, in-degree), and adds nothing once the graph is empty', () => {
    const loop = (vertices) => vertices.map((vertex, i) => [vertex, vertices[(i + 1) % vertices.length]]);
    const arcs = [...loop([0, 1, 2, 3, 4, 5]), ...loop([3, 6, 7, 8, 9, 10])];
    const result = stepsOf(rdaoa, digraphOf(11, arcs));
    expect(result.told('switchbox')).toEqual([{ type: 'switchbox', region: 3, reason: 'long-cycle' }]);
    checkOrder(11, arcs, result);
  });
});
