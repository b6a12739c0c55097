import type { Editor, Notice } from './store.ts';

const MOST_NOTICES = 3;
let lastId = 0;

/** Shows a message. It takes the place of an equal one, and pushes out the oldest when there are many. */
export function notify(
  editor: Editor,
  kind: Notice['kind'],
  text: string,
  details: string[] = [],
  command?: string,
): void {
  editor.setState(({ notices }) => ({
    notices: [
      ...notices.filter((notice) => notice.text !== text),
      { id: ++lastId, kind, text, details, ...(command && { command }) },
    ].slice(-MOST_NOTICES),
  }));
}

export function dismiss(editor: Editor, id: number): void {
  editor.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Tells of any error that nothing has caught, as in painting or in a command, and offers the drawing as a file. */
export function reportErrors(editor: Editor): void {
  const text = 'Something went wrong in the page. Download your drawing to be safe, and reload.';
  const report = (error: unknown): void => {
    if (error && !editor.getState().notices.some((notice) => notice.text === text))
      notify(editor, 'crash', text, [messageOf(error)]);
  };
  window.addEventListener('error', ({ error }) => report(error));
  window.addEventListener('unhandledrejection', ({ reason }) => report(reason));
}
