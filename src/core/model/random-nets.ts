import { minBy } from '../collections.ts';
import { seededRandom } from '../random.ts';
import type { Floorplan, Net } from './floorplan.ts';
import { NameSource } from './names.ts';

/** `count` new nets between the blocks, most of two pins, that may leave their blocks on any side. */
export function randomNets({ blocks, nets }: Floorplan, count: number, seed: number): Net[] {
  if (blocks.length < 2) return [];
  const random = seededRandom(seed);
  const names = new NameSource(nets);
  // Real nets are mostly local, so a large design picks the nearest of several partners.
  const candidates = Math.min(50, Math.ceil(blocks.length / 12));
  return Array.from({ length: count }, () => {
    const first = random.pick(blocks);
    const members = new Set([first]);
    const size = blocks.length > 2 && random.fraction() < 0.2 ? 3 : 2;
    while (members.size < size) {
      const others = Array.from({ length: candidates }, () => random.pick(blocks));
      members.add(minBy(others, ({ x, y }) => Math.abs(x - first.x) + Math.abs(y - first.y)));
    }
    return { name: names.numbered('n'), pins: [...members].map(({ name }) => ({ block: name })) };
  });
}
