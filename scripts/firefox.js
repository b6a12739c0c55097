// Checks the main job in a stock Firefox, which PINWHEEL_FIREFOX names. Playwright drives it over WebDriver BiDi.
import { expect, firefox } from '@playwright/test';
import { serve } from './serve.js';

const WHEEL = [
  [0, 0, 320, 140],
  [340, 0, 480, 320],
  [160, 340, 480, 480],
  [0, 160, 140, 480],
  [160, 160, 320, 320],
];

const server = await serve();
const browser = await firefox.launch({
  channel: 'moz-firefox',
  executablePath: process.env.PINWHEEL_FIREFOX ?? '/usr/bin/firefox-esr',
});
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const check = expect.configure({ timeout: 30_000 });
  const status = (name) => page.getByRole('status', { name });
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  await page.goto(server.url);
  await press('New');
  await page.keyboard.press('r');
  for (const [left, bottom, right, top] of WHEEL) {
    await page.mouse.move(100 + left, 660 - bottom);
    await page.mouse.down();
    await page.mouse.move(100 + right, 660 - top, { steps: 3 });
    await page.mouse.up();
  }
  await check(status('Analysis')).toHaveText('5 blocks · 3 channels · 1 switchbox');
  await press('Add random nets');
  await check(status('Wiring')).toHaveAttribute('aria-busy', 'false');
  if (process.argv[2]) await page.screenshot({ path: process.argv[2] });
  await press('Explain');
  await press('Next step');
  await check(status('Step')).toContainText('No cut runs through');
  await page.reload();
  await check(status('Analysis')).toHaveText('5 blocks · 3 channels · 1 switchbox');
  await press('Place blocks');
  await check(status('Placer')).toHaveText('Done.');
  check(errors).toEqual([]);
  console.log(`Firefox ${browser.version()} draws, analyses, routes, explains, autosaves and places.`);
} finally {
  await browser.close();
  server.stop();
}
