import { toWorld } from './camera.ts';
import { pasteText, selectionAsText } from './clipboard.ts';
import type { Command } from './commands/command.ts';
import { commandById, commandFor, runCommand } from './commands/commands.ts';
import { deleteSelection } from './commands/edit-commands.ts';
import type { App } from './context.ts';
import { openFiles } from './files.ts';
import { focusCanvas } from './focus.ts';
import { hasSelection } from './selection.ts';
import type { EditorState } from './store.ts';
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
  isIn(event, 'input:not([type=checkbox], [type=range], [type=file]), textarea, [role=dialog], [role=menu]');

/** Other controls keep only the keys that work them. */
function worksControl(event: KeyboardEvent): boolean {
  if (event.key.startsWith('Arrow'))
    return isIn(event, 'select, [type=range]') || (isIn(event, '[role=tablist]') && !event.altKey);
  return (event.key === ' ' || event.key === 'Enter') && isIn(event, 'button, input, select, summary');
}

/** A field lets through the chords that never mean typing, and undo when it has nothing of its own to undo. */
function passesField(event: KeyboardEvent, { id }: Command): boolean {
  if (!(event.ctrlKey || event.metaKey) || isIn(event, '[role=dialog], [role=menu]')) return false;
  if (id === 'undo' || id === 'redo') return isIn(event, '[data-untouched]');
  return id === 'save' || id === 'open' || id.startsWith('dialog.');
}

/** Clickers send one of several pairs of keys. */
const PRESENTER_KEYS: Record<string, string> = {
  ArrowRight: 'page.next',
  ArrowDown: 'page.next',
  ' ': 'page.next',
  ArrowLeft: 'page.previous',
  ArrowUp: 'page.previous',
  Escape: 'present',
};

const EXPLAIN_KEYS: Record<string, string> = { ArrowRight: 'page.next', ArrowLeft: 'page.previous' };

/** The command of a key that turns pages: any of a clicker's while presenting, and in Explain an arrow with nothing to nudge. */
function pagingCommand(state: EditorState, event: KeyboardEvent): string | undefined {
  if (worksControl(event)) return undefined;
  if (state.presenting) return PRESENTER_KEYS[event.key];
  const isPlain = !Object.values(modifiersOf(event)).some(Boolean);
  return state.explain && isPlain && !hasSelection(state.selection) ? EXPLAIN_KEYS[event.key] : undefined;
}

/** Runs commands from the keyboard, and tells the tools of the keys that are held during a gesture. */
export function listenToKeyboard({ editor, interaction }: App): void {
  window.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const paging = pagingCommand(editor.getState(), event);
    const command = paging ? commandById(paging) : commandFor(event);
    if (isTaken(event)) {
      if (!command || !passesField(event, command)) return;
      // Leaving the field applies what was typed.
      focusCanvas();
    }
    if (event.defaultPrevented) return;
    if (event.key === ' ' && !paging && !worksControl(event)) {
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
    // A spreadsheet puts a picture of its cells beside their text.
    const files = [...(event.clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/'));
    if (files.length) return void openFiles(editor, files);
    pasteText(
      editor,
      event.clipboardData?.getData('text/plain') ?? '',
      position ? toWorld(editor.getState().camera, position) : undefined,
    );
  });
}
