import type { DrawingSave } from './drawings.ts';
import { browserStorage } from './web-storage.ts';

const PREFIX = 'unwritten.';

/** Each save has a key of its own, so that neither another tab nor a damaged one is overwritten. */
export const leaveUnwritten = (save: DrawingSave): void =>
  browserStorage.set(PREFIX + save.entry.stamp, JSON.stringify(save));

export const forgetUnwritten = (save: DrawingSave): void => browserStorage.set(PREFIX + save.entry.stamp, null);

/** The saves that closing pages left behind, oldest first. Damaged ones stay where they are. */
export function listUnwritten(): DrawingSave[] {
  return browserStorage
    .keys()
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key): DrawingSave[] => {
      try {
        const save: DrawingSave = JSON.parse(browserStorage.get(key) ?? '');
        return typeof save.text === 'string' && typeof save.entry.id === 'string' && Array.isArray(save.replaces)
          ? [save]
          : [];
      } catch {
        return [];
      }
    })
    .sort((a, b) => a.entry.savedAt - b.entry.savedAt);
}
