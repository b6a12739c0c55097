import type { LucideIcon } from 'lucide-react';
import type { Editor, EditorState } from '../store.ts';

/** All that there is to know about one action. Keys, buttons, menus, the palette and the shortcut sheet use this. */
export interface Command {
  id: string;
  label: string;
  icon?: LucideIcon;
  /** The name that it shares with commands which differ only in their arrow key. */
  family?: string;
  /** Chords such as "Mod+Shift+Z", where Mod is Ctrl or ⌘. The first is the one that is shown. */
  keys?: string[];
  /** Set where the browser answers the keys with an event of its own, as it does for copy and paste. */
  native?: boolean;
  /** Set where holding the keys should run it again and again. */
  repeats?: boolean;
  /** Set where it leaves the floorplan alone, so that it can run in the middle of a gesture. */
  viewOnly?: boolean;
  /** Other words that the palette finds it by. */
  keywords?: string;
  enabled?(state: EditorState): boolean;
  /** What the palette says while it is not enabled, if that is more than that it needs a selection. */
  needs?: string;
  /** For a switch or a choice, whether it is on. */
  checked?(state: EditorState): boolean;
  /** `held` is true when the keys are repeating. */
  run(editor: Editor, held?: boolean): void;
}

export const isEnabled = (command: Command, state: EditorState): boolean => command.enabled?.(state) ?? true;
