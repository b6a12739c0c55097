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
    ['h3', 'Switchbox h3'],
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
