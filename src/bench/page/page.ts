import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { sum } from '../../core/collections.ts';
import { randomFloorplan } from '../../core/generate/random-floorplan.ts';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { randomNets } from '../../core/model/random-nets.ts';
import { readBenchmark } from '../designs.ts';
import { scatteredFloorplan } from '../placements.ts';
import { median, report } from '../report.ts';
import { type Gesture, type Timings, timeGesture } from './gestures.ts';
import { heapMegabytes, openIn, settle, watchMemory, withEditor } from './session.ts';

const GESTURES: Gesture[] = ['drag', 'pan', 'zoom'];
const RUNS = 3;
const EDITS = 2000;

const withNets = (floorplan: Floorplan): Floorplan => ({
  ...floorplan,
  nets: randomNets(floorplan, floorplan.blocks.length, 1),
});
const ofSize = (blocks: number): [string, Floorplan][] => [
  [`${blocks.toLocaleString('en')} abutting`, randomFloorplan({ blocks, seed: 1 })],
  [`${blocks.toLocaleString('en')} scattered`, scatteredFloorplan(blocks, 1)],
];
const whole = (value: number | undefined): string => value?.toFixed(0) ?? '';

async function showEveryOverlay(page: Page): Promise<void> {
  const legend = page.getByRole('group', { name: 'Overlays' });
  for (const summary of await legend.locator('summary').all()) await summary.click();
  for (const checkbox of await legend.getByRole('checkbox').all()) await checkbox.check();
}

const gesturesOn = (
  floorplan: Floorplan | null,
  gestures: Gesture[],
  { everyOverlay = false } = {},
): Promise<Timings[]> =>
  withEditor(async (page) => {
    if (floorplan) await openIn(page, floorplan);
    else await page.getByRole('button', { name: 'New', exact: true }).click();
    if (everyOverlay) await showEveryOverlay(page);
    const timings: Timings[] = [];
    for (const gesture of gestures) {
      await settle(page, Boolean(floorplan?.nets.length));
      timings.push(await timeGesture(page, gesture));
    }
    return timings;
  });

/** The same in several browsers, as the median of each figure. */
async function medianTimings(...setUp: Parameters<typeof gesturesOn>): Promise<Timings[]> {
  const runs: Timings[][] = [];
  while (runs.length < RUNS) runs.push(await gesturesOn(...setUp));
  return runs[0].map((timings, gesture) => {
    const keys = Object.keys(timings) as (keyof Timings)[];
    return Object.fromEntries(keys.map((key) => [key, median(runs, (run) => run[gesture][key])])) as Record<
      keyof Timings,
      number
    >;
  });
}

export async function benchEditing(folder: string | undefined): Promise<void> {
  const n100 = folder ? readBenchmark(folder, 'gsrc/n100') : null;
  const designs: [string, Floorplan | null][] = [
    ['5 blocks, as the baseline', withNets(randomFloorplan({ blocks: 5, seed: 1 }))],
    ['gsrc/n100', n100],
    ...ofSize(1500).map(([name, floorplan]): [string, Floorplan] => [name, withNets(floorplan)]),
  ];
  const rows: string[][] = [];
  for (const [name, floorplan] of designs) {
    if (!floorplan) continue;
    const [first, , third] = await medianTimings(floorplan, ['drag', 'drag', 'drag']);
    const both = (key: keyof Timings): string => `${whole(first[key])}, ${whole(third[key])}`;
    rows.push([name, String(floorplan.nets.length), both('toOverlay'), both('toWiring'), both('lastToWiring')]);
  }
  report(
    'Dragging one block: ms from an edit, at the 95th percentile, in the first drag after opening and in the third',
    ['Design', 'Nets', 'To its channels', 'To its routes and pins', 'The same, last edit only'],
    rows,
  );
}

export async function benchFrames(): Promise<void> {
  const empty = await medianTimings(null, GESTURES);
  const rows = [['Empty, as the baseline', ...empty.map(({ meanFrame }) => meanFrame.toFixed(1)), 'none']];
  for (const [name, floorplan] of ofSize(1500)) {
    const timings = await medianTimings(withNets(floorplan), GESTURES, { everyOverlay: true });
    const frames = timings.map(
      ({ meanFrame }, i) => `${meanFrame.toFixed(1)} (${(meanFrame / empty[i].meanFrame).toFixed(2)}×)`,
    );
    const longest = Math.max(...timings.map(({ longestTask }) => longestTask));
    rows.push([name, ...frames, longest ? whole(longest) : 'none']);
  }
  report(
    'The mean frame in ms, with 1,500 nets and every overlay',
    ['Design', 'Drag', 'Pan', 'Zoom', 'Longest task over 50 ms'],
    rows,
  );
}

export async function benchLargeDesigns(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, floorplan] of [
    ['5 blocks, as the baseline', randomFloorplan({ blocks: 5, seed: 1 })] as const,
    ...ofSize(15_000),
  ]) {
    await withEditor(async (page, browser) => {
      const peakMegabytes = await watchMemory(browser);
      const opening = await openIn(page, floorplan);
      await settle(page);
      await page.keyboard.press('Alt+ArrowUp');
      await page.evaluate(() => performance.clearMeasures());
      for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowUp']) {
        await page.keyboard.press(key);
        await page.waitForTimeout(200);
        await settle(page);
      }
      const edits = await page.evaluate(() =>
        performance.getEntriesByName('edit-to-overlay').map(({ duration }) => duration),
      );
      rows.push([name, whole(opening), whole(Math.max(...edits)), peakMegabytes()]);
    });
  }
  report('15,000 blocks', ['Design', 'Opens, ms', 'Slowest of 3 edits, ms', 'Peak private MB'], rows);
}

export async function benchLongSession(): Promise<void> {
  const heaps = await withEditor(async (page) => {
    await openIn(page, withNets(scatteredFloorplan(100, 1)));
    await page.keyboard.press('Alt+ArrowUp');
    const sizes = [await heapMegabytes(page)];
    for (let edit = 1; edit <= EDITS; edit++) {
      // Turns are not merged into one undo step, as nudges are.
      await page.keyboard.press(edit % 2 ? 'Shift+R' : 'ArrowRight');
      if (edit % 500) continue;
      await settle(page, true);
      sizes.push(await heapMegabytes(page));
    }
    return sizes;
  });
  report(
    "The main thread's heap in MB, with 100 blocks and a history of 500",
    heaps.map((_, i) => `${500 * i} edits`),
    [heaps.map((size) => size.toFixed(1))],
  );
}

export async function benchDownload(): Promise<void> {
  const asked = new Map<string, Response>();
  const files = await withEditor(
    async (page) => {
      await settle(page, true);
      const drawnAt = await page.evaluate(
        () => performance.timeOrigin + performance.getEntriesByName('first-overlay')[0].startTime,
      );
      return Promise.all(
        [...asked].map(async ([url, response]) => ({
          isEarly: response.request().timing().startTime < drawnAt,
          bytes: gzipSync(await (await page.request.get(url)).body()).length,
        })),
      );
    },
    (page) =>
      page.context().on('response', (response) => {
        if (response.url().endsWith('.js') && !asked.has(response.url())) asked.set(response.url(), response);
      }),
  );
  const kilobytes = (some: typeof files): string => whole(sum(some, ({ bytes }) => bytes) / 1000);
  report(
    'JavaScript in kB gzipped, workers included',
    ['Up to the first overlay', 'Until the page is idle'],
    [[kilobytes(files.filter(({ isEarly }) => isEarly)), kilobytes(files)]],
  );
}
