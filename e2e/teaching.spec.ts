import { expect, test, WHEEL } from './fixtures.ts';

const status = (page, name) => page.getByRole('status', { name, exact: true });

async function answer(editor, ...names) {
  await editor.button('Start over').click();
  for (const name of names) await editor.button(name).click();
  await editor.button('Check').click();
  return status(editor.page, 'Verdict');
}

async function startLesson(editor, title) {
  await editor.button('Lessons and examples').click();
  await editor.page.getByRole('button', { name: title }).click();
}

test("a lesson runs to its exercise, and leaves the user's drawing as it was", async ({ editor, page }) => {
  await editor.draw(WHEEL);
  await startLesson(editor, 'Why the base comes first');
  const text = status(page, 'Lesson text');
  await expect(editor.status).toHaveText('3 blocks · 2 channels · 0 switchboxes');
  await editor.button('Continue').click();
  await expect(text).toContainText('v1 ends on h1');
  await editor.button('Back').click();
  await expect(text).toContainText('Wires run in the gaps');
  for (let i = 0; i < 4; i++) await editor.button('Continue').click();
  await expect(await answer(editor, 'v1', 'h1')).toContainText('Right');
  await editor.button('Leave the lesson').click();

  expect(await editor.boxes()).toEqual(WHEEL);
});

test('picking switchboxes hides the answer, shows the cycle left, and accepts each right pick', async ({
  editor,
  page,
}) => {
  await editor.draw(WHEEL);
  await editor.command('Pick the switchboxes');
  await expect(editor.status).toHaveText('5 blocks · 4 regions');
  await expect(page.getByRole('listbox', { name: 'Routing order' })).toBeHidden();
  await editor.button('Check').click();
  await expect(status(page, 'Verdict')).toContainText(/The cycle (\w\d → ){4}\w\d is left/);
  await editor.click(150, 400);
  await editor.keys('g', 'e');
  await expect(editor.button('v1')).toHaveAttribute('aria-pressed', 'true');
  await expect(await answer(editor, 'v1', 'h1')).toContainText('but 1 switchbox will do');
  for (const id of ['v1', 'v2', 'h1', 'h2']) await expect(await answer(editor, id)).toContainText('Right');
});

test('ordering channels names the junction violated, and accepts other safe orders', async ({ editor }) => {
  await editor.command('Order the channels');
  await expect(await answer(editor, 'h2', 'v1', 'h1', 'v3', 'h3')).toContainText('h1 ends on v1, so it has to come');
  await expect(await answer(editor, 'h1')).toContainText('still have no place');
  await expect(await answer(editor, 'h2', 'h1', 'v1', 'v3', 'h3')).toContainText('Right');
  await expect(await answer(editor, 'h1', 'v1', 'h3', 'h2', 'v3')).toContainText('Right');
});

test('ordering nets names the pair that is the wrong way round', async ({ editor }) => {
  await editor.command('Order the nets');
  await expect(await answer(editor, 'wr', 'adr')).toContainText('adr belongs left of wr');
  await expect(await answer(editor, 'adr', 'wr')).toContainText('Right');
});

test('a presentation has large type and no tools, and a clicker drives it', async ({ editor, page }) => {
  await startLesson(editor, 'The order of nets');
  const text = status(page, 'Lesson text');
  const size = () => text.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const usual = await size();
  await editor.keys('Alt+z');
  await expect(editor.button('Block tool')).toBeHidden();
  expect(await size()).toBeGreaterThan(1.4 * usual);
  await expect(status(page, 'At the junction')).toContainText('Of 14 forced crossings, the base has 2');
  await editor.keys('PageDown', 'ArrowRight');
  await expect(status(page, 'At the junction')).toContainText('the base has 1');
  await editor.keys('PageUp');
  await expect(text).toContainText('The order on the boundary');
  await editor.keys('Escape');
  await expect(editor.button('Block tool')).toBeVisible();
});

test('the worksheet prints by itself, with its answers on a page of their own', async ({ editor, page }) => {
  await editor.button('Lessons and examples').click();
  await editor.button('Worksheet').click();
  await expect(page.getByRole('article', { name: 'Answer sheet' })).toContainText('h2, h1, v1, v3');
  await expect(page.getByRole('article', { name: 'Questions' })).not.toContainText('h2, h1');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('#root')).toBeHidden();
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('axe finds no violation in the teaching and debugging panels', async ({ editor, page }) => {
  test.slow();
  const check = (where) => editor.checkAccess(where);
  await editor.button('Lessons and examples').click();
  await editor.button('The wheel').waitFor();
  await check('the gallery');
  await editor.button('Worksheet').click();
  await page.getByRole('article').first().waitFor();
  await check('the worksheet');
  await editor.keys('Escape');
  await startLesson(editor, 'Heuristics against');
  await page.getByLabel('Right method').waitFor();
  await check('a lesson and two methods');
  await editor.button('Continue').click();
  await editor.button('Explain').click();
  await status(page, 'Step').waitFor();
  await check('the step-through and the cover table');
  await page.emulateMedia({ colorScheme: 'dark' });
  await editor.button('Continue').click();
  await check('the cycles');
  await startLesson(editor, 'The order of nets');
  await status(page, 'At the junction').waitFor();
  await check('a junction');
  await editor.command('Order the nets');
  await answer(editor, 'wr');
  await check('an exercise');
});
