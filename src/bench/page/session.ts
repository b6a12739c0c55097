import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../../scripts/chromium.js';
import { serve } from '../../../scripts/serve.js';
import type { Floorplan } from '../../core/model/floorplan.ts';
import { writeDocument } from '../../formats/document/document.ts';

/** Runs `work` on the built editor, in a browser of its own. `prepare` sees the page before it loads. */
export async function withEditor<T>(
  work: (page: Page, browser: Browser) => Promise<T>,
  prepare?: (page: Page) => unknown,
): Promise<T> {
  const server = await serve();
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
    await prepare?.(page);
    await page.goto(server.url);
    await page.getByRole('status', { name: 'Analysis' }).getByText('block').waitFor();
    return await work(page, browser);
  } finally {
    await browser.close();
    server.stop();
  }
}

/** Opens a floorplan, and returns the milliseconds from choosing the file to the frame with its channels. */
export async function openIn(page: Page, floorplan: Floorplan): Promise<number> {
  await page.evaluate(() => {
    performance.clearMeasures();
    document.addEventListener('change', () => performance.mark('chosen'), { capture: true, once: true });
  });
  const buffer = Buffer.from(writeDocument(floorplan));
  await page
    .getByLabel('Open', { exact: true })
    .setInputFiles({ name: 'design.pinwheel.json', mimeType: 'application/json', buffer });
  await page.waitForFunction(() => performance.getEntriesByName('edit-to-overlay').length > 0, null, { polling: 100 });
  return page.evaluate(() => {
    const [{ startTime, duration }] = performance.getEntriesByName('edit-to-overlay');
    return startTime + duration - performance.getEntriesByName('chosen').slice(-1)[0].startTime;
  });
}

/** Waits until the walls are final, and the routes too if there are any. */
export async function settle(page: Page, hasNets = false): Promise<void> {
  await page.waitForFunction(
    (marks) => marks.every((mark) => document.querySelector(mark)),
    ['[data-refinement="done"]', ...(hasNets ? ['[aria-label="Wiring"][aria-busy="false"]'] : [])],
    { polling: 200, timeout: 120_000 },
  );
  await page.waitForTimeout(1000);
}

/**
 * Starts to watch the private memory of the page's process, workers included. That leaves out the browser's code, as its
 * task manager does. The result stops watching and gives the peak in MB. It works on Linux only.
 */
export async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const renderers = process.platform === 'linux' ? processInfo.filter(({ type }) => type === 'renderer') : [];
  let peak = 0;
  const timer = setInterval(() => {
    for (const { id } of renderers)
      peak = Math.max(peak, Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
  }, 50);
  return () => {
    clearInterval(timer);
    return peak ? Math.round(peak) : NaN;
  };
}

/** The main thread's heap after a collection. */
export async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}
