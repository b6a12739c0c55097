import { useState, useSyncExternalStore } from 'react';
import { useApp } from '../../editor/context.ts';
import { type EditorState, isInGesture } from '../../editor/store.ts';

const CALM_MILLISECONDS = 200;

/**
 * One part of the editor's state. In a gesture it follows only a few times a second, which leaves the frames to the canvas.
 */
export function useCalmState<Key extends keyof EditorState>(key: Key): EditorState[Key] {
  const { editor } = useApp();
  const [store] = useState(() => {
    let value = editor.getState()[key];
    return {
      read: (): EditorState[Key] => value,
      subscribe(notify: () => void): () => void {
        let timer: number | undefined;
        const update = (): void => {
          clearTimeout(timer);
          timer = undefined;
          value = editor.getState()[key];
          notify();
        };
        const unsubscribe = editor.subscribe((state) => {
          if (!isInGesture(state)) update();
          else timer ??= window.setTimeout(update, CALM_MILLISECONDS);
        });
        update();
        return () => {
          clearTimeout(timer);
          unsubscribe();
        };
      },
    };
  });
  return useSyncExternalStore(store.subscribe, store.read);
}
