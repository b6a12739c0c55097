import type { Page } from '@playwright/test';
import { mean, quantile } from '../report.ts';

const STEPS = 150;
const STEP_MILLISECONDS = 1000 / 60;
/** About the middle of the canvas. */
const MIDDLE = { x: 490, y: 380 };

export type Gesture = 'drag' | 'pan' | 'zoom';

export interface Timings {
  meanFrame: number;
  longestTask: number;
  /** The 95th percentiles from an edit to its channels, and to its routes and pins. */
  toOverlay: number;
  toWiring: number;
  /** The same for the last edit alone, after which the pointer rests. */
  lastToWiring: number;
}

/** Points at a block near the middle, and says whether there is one. */
async function findBlock(page: Page): Promise<{ x: number; y: number }> {
  for (let step = 0; step < 200; step++) {
    const point = { x: MIDDLE.x + 3 * (step % 20), y: MIDDLE.y + 3 * Math.floor(step / 20) };
    await page.mouse.move(point.x, point.y);
    if ((await page.locator('.hint').textContent())?.startsWith('Block ')) return point;
  }
  return MIDDLE;
}

/** Makes a gesture with one input event for each sixtieth of a second, whether the page keeps up or not. */
export async function timeGesture(page: Page, gesture: Gesture): Promise<Timings> {
  const { x, y } = gesture === 'drag' ? await findBlock(page) : MIDDLE;
  await page.mouse.move(x, y);
  if (gesture === 'drag') await page.mouse.down();
  // With Control held nothing snaps, so that every move is an edit; and the wheel zooms.
  if (gesture !== 'pan') await page.keyboard.down('Control');
  const recording = await page.evaluateHandle(() => {
    performance.clearMeasures();
    const record = { frames: [] as number[], tasks: [0], going: true };
    new PerformanceObserver((list) => record.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    requestAnimationFrame(function tick(time) {
      record.frames.push(time);
      if (record.going) requestAnimationFrame(tick);
    });
    return record;
  });
  const sent: Promise<void>[] = [];
  for (let step = 1, start = performance.now(); step <= STEPS; step++) {
    const [across, up] = [Math.sin(step / 12), Math.cos(step / 12)];
    sent.push(
      gesture === 'drag'
        ? page.mouse.move(x + 25 * across, y + 25 * (1 - up))
        : page.mouse.wheel(gesture === 'pan' ? 10 * across : 0, (gesture === 'pan' ? 10 : -4) * up),
    );
    await new Promise((next) => setTimeout(next, start + step * STEP_MILLISECONDS - performance.now()));
  }
  await Promise.all(sent);
  const { frames } = await recording.evaluate((record) => Object.assign(record, { going: false }));
  await page.waitForTimeout(700);
  const [toOverlay, toWiring] = await page.evaluate(() =>
    ['edit-to-overlay', 'edit-to-wiring'].map((name) =>
      performance.getEntriesByName(name).map(({ duration }) => duration),
    ),
  );
  const tasks = await recording.evaluate((record) => record.tasks);
  await page.keyboard.up('Control');
  if (gesture === 'drag') {
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  return {
    meanFrame: mean([...frames.keys()].slice(1), (frame) => frames[frame] - frames[frame - 1]),
    longestTask: Math.max(...tasks),
    toOverlay: quantile(toOverlay, 0.95),
    toWiring: quantile(toWiring, 0.95),
    lastToWiring: toWiring[toWiring.length - 1],
  };
}
