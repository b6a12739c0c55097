import { createContext, useContext } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Autosave } from './persistence/autosave.ts';
import type { Editor, EditorState } from './store.ts';
import type { Interaction } from './tools/interaction.ts';

/** The long-lived parts that the canvas and the panels share. */
export interface App {
  editor: Editor;
  /** What React renders from. */
  calm: StoreApi<EditorState>;
  interaction: Interaction;
  autosave: Autosave;
  /** Told each time the channels and order of a floorplan have been painted, and its routes and pins. */
  onOverlayDrawn(floorplan: Floorplan): void;
  onWiringDrawn(floorplan: Floorplan): void;
}

export const AppContext = createContext<App | null>(null);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('This component must be rendered inside the AppContext.');
  return app;
}

export const useEditorState = <T>(selector: (state: EditorState) => T): T => useStore(useApp().calm, selector);
