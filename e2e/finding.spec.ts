import { expect, test, WHEEL } from './fixtures.ts';

test('the palette, the context menu, tooltips and the shortcut sheet agree on a command', async ({ editor, page }) => {
  await editor.draw(WHEEL);
  await editor.click(240, 240, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Duplicate Ctrl+D' }).click();
  await expect(editor.status).toHaveText(/^6 blocks/);
  await editor.button('Duplicate').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Duplicate Ctrl+D');
  await editor.command('dupl');
  await expect(editor.status).toHaveText(/^7 blocks/);
  await editor.keys('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('DuplicateCtrl+D');
});

test('Rename puts the focus in its field from a menu and from the palette', async ({ editor, page }) => {
  await editor.draw(WHEEL);
  await editor.click(240, 240, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(editor.field('New name')).toBeFocused();
  await page.keyboard.type('Hub\n');
  await editor.command('rename');
  await expect(editor.field('New name')).toBeFocused();
  await page.keyboard.type('A\n');
  await expect(editor.field('New name')).toHaveAccessibleDescription(/already named/);
  await editor.keys('Escape');
  expect((await editor.saved()).blocks[4].name).toBe('Hub');
});

test('a block, a net and a region are found by name', async ({ editor, page }) => {
  for (const [name, title] of [
    ['usb', 'Block'],
    ['adr', 'Net'],
    ['h3', 'Channel h3'],
  ]) {
    await editor.keys('ControlOrMeta+f');
    await page.getByRole('dialog').getByRole('combobox').fill(name);
    await editor.keys('Enter');
    await expect(editor.inspector.getByRole('heading')).toHaveText(title);
  }
  const zoom = await editor.button('Zoom to 100%').textContent();
  await editor.keys('Shift+2');
  await expect(editor.button('Zoom to 100%')).not.toHaveText(zoom);
});

test('keys work on a Cyrillic layout, and never while typing in a field', async ({ editor, page, context }) => {
  const session = await context.newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'к', code: 'KeyR', text: 'к' });
  await expect(editor.button('Block tool')).toHaveAttribute('aria-pressed', 'true');
  await editor.keys('v', 'Alt+ArrowRight');
  await editor.field('Name of the block').click();
  await page.keyboard.type('r b?');
  await editor.keys('Backspace', 'Delete', 'ArrowLeft', 'Enter');
  await expect(editor.button('Select tool')).toHaveAttribute('aria-pressed', 'true');
  await expect(editor.status).toHaveText(/^7 blocks/);
  await editor.expectPainted('r b');
});

test('undo and save work from a field, and letters from a dropdown', async ({ editor, page }) => {
  await editor.draw(WHEEL);
  await editor.click(240, 240);
  await editor.type('Width', '100');
  await editor.keys('ControlOrMeta+z');
  expect((await editor.boxes())[4]).toEqual(WHEEL[4]);
  await editor.field('Height').fill('90');
  await Promise.all([page.waitForEvent('download'), editor.keys('ControlOrMeta+s')]);
  await page.getByLabel('Method').focus();
  await editor.keys('r');
  await expect(editor.button('Block tool')).toHaveAttribute('aria-pressed', 'true');
  const { blocks, settings } = await editor.saved();
  expect([blocks[4].height, settings.method]).toEqual([90, 'exact']);
});

test('the context menu adds a block where it was opened, and a bad value that is left says why', async ({
  editor,
  page,
}) => {
  await editor.draw([[0, 0, 100, 100]]);
  await editor.click(500, 300, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Add a block' }).click();
  await editor.field('Width').fill('-5');
  await editor.click(700, 100);
  await expect(page.getByRole('alert')).toHaveText('Width was not changed. Must be more than 0.');
  expect((await editor.boxes())[1]).toEqual([440, 260, 560, 340]);
});

test('quick nudges of a wall all count', async ({ editor }) => {
  await editor.draw(WHEEL);
  await editor.click(150, 430);
  await editor.keys(...Array(6).fill('ArrowRight'));
  await expect(editor.field('X of the wall')).toHaveValue('210');
});
