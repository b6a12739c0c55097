import { createStore, type StoreApi } from 'zustand/vanilla';
import { type Editor, type EditorState, isInGesture } from './store.ts';

const CALM_MILLISECONDS = 250;

/** The editor's state as the panels see it. In a gesture it follows only a few times a second, which leaves the frames to the canvas. */
export function calmStoreOf(editor: Editor): StoreApi<EditorState> {
  const calm = createStore(editor.getState);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    clearTimeout(timer);
    timer = undefined;
    calm.setState(editor.getState(), true);
  };
  editor.subscribe(() => {
    const [state, seen] = [editor.getState(), calm.getState()];
    if (!isInGesture(state) || state.cursor !== seen.cursor) update();
    else timer ??= setTimeout(update, CALM_MILLISECONDS);
  });
  return calm;
}
