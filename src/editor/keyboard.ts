import { toWorld } from './camera.ts';
import { pasteText, selectionAsText } from './clipboard.ts';
import { commandFor, runCommand } from './commands/commands.ts';
import { deleteSelection } from './commands/edit-commands.ts';
import type { App } from './context.ts';
import type { Modifiers } from './tools/interaction.ts';

export const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  shift: event.shiftKey,
  alt: event.altKey,
  free: event.ctrlKey || event.metaKey,
});

const isIn = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;

/** Fields, menus and dialogs keep every key for themselves. */
const isTaken = (event: Event): boolean =>
  isIn(event, 'input:not([type=checkbox], [type=radio], [type=file]), textarea, select, [role=dialog], [role=menu]');

/** Other controls keep only the keys that work them. */
const worksControl = (event: KeyboardEvent): boolean =>
  event.key.startsWith('Arrow')
    ? isIn(event, '[role=tablist], [role=toolbar], [type=radio]') && !event.altKey
    : /^( |Enter)$/.test(event.key) && isIn(event, 'button, input, summary, a');

/** Runs commands from the keyboard, and tells the tools of the keys that are held during a gesture. */
export function listenToKeyboard({ editor, interaction }: App): void {
  window.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const command = commandFor(event);
    if (isTaken(event)) {
      // The browser's own Save and Open would act on the page, which is never what is meant.
      if (command?.id === 'save' || command?.id === 'open') event.preventDefault();
      return;
    }
    if (event.defaultPrevented) return;
    if (event.key === ' ' && !isIn(event, 'button, input, summary')) {
      event.preventDefault();
      interaction.grab(true);
    } else if (['Shift', 'Alt', 'Control', 'Meta'].includes(event.key)) {
      if (interaction.busy) event.preventDefault();
      interaction.refresh(modifiersOf(event));
    } else if (command && !command.native && (interaction.busy || !worksControl(event))) {
      event.preventDefault();
      if (!event.repeat || command.repeats) runCommand(editor, interaction, command, event.repeat);
    }
  });
  window.addEventListener('keyup', (event) => {
    if (event.key === ' ') interaction.grab(false);
    else if (interaction.busy) interaction.refresh(modifiersOf(event));
  });
  window.addEventListener('blur', () => {
    interaction.grab(false);
    interaction.cancel();
  });

  for (const type of ['copy', 'cut'] as const) {
    document.addEventListener(type, (event) => {
      const text = isTaken(event) || getSelection()?.toString() ? null : selectionAsText(editor.getState());
      if (text === null || interaction.busy) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      if (type === 'cut') deleteSelection(editor);
    });
  }
  document.addEventListener('paste', (event) => {
    if (isTaken(event) || interaction.busy) return;
    event.preventDefault();
    const { position } = interaction;
    pasteText(
      editor,
      event.clipboardData?.getData('text/plain') ?? '',
      position ? toWorld(editor.getState().camera, position) : undefined,
    );
  });
}
