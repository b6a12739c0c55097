import type { Floorplan } from '../../core/model/floorplan.ts';
import { readDocument, writeDocument } from '../../formats/document/document.ts';
import { startDrawing } from '../history.ts';
import { messageOf, notify } from '../notices.ts';
import { type Editor, newDrawingId, type Snapshot } from '../store.ts';
import { type DrawingSave, listDrawings, loadDrawing, storeDrawing } from './drawings.ts';
import { browserStorage, tabStorage } from './web-storage.ts';

/** Where a drawing of this tab is stored, and the stamps there that are this tab's own. */
interface Home {
  id: string;
  stamps: string[];
  floorplan?: Floorplan;
}

/**
 * Writes every recorded edit to IndexedDB at once. A page that closes cannot wait for that, so it leaves what is
 * still unwritten in localStorage, from where the next start takes it over.
 */
export class Autosave {
  private readonly editor: Editor;
  private readonly homes = new Map<string, Home>();
  /** The newest state of each drawing that is not known to be written. */
  private readonly unwritten = new Map<string, Floorplan>();
  private writing = false;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** The drawing that this tab had, or else the newest of any tab. Nothing is written before this has ended. */
  async restore(): Promise<Pick<Snapshot, 'drawing' | 'floorplan'> | null> {
    let id = tabStorage.get('drawing');
    try {
      for (const save of JSON.parse(browserStorage.get('unwritten') ?? '[]') as DrawingSave[]) {
        const storedAs = await storeDrawing(save);
        if (id === save.entry.id) id = storedAs;
      }
      browserStorage.set('unwritten', null);
      const entries = await listDrawings();
      const entry = entries.find((candidate) => candidate.id === id) ?? entries[0];
      return entry ? await this.load(entry.id) : null;
    } catch (error) {
      notify(this.editor, 'warning', 'The autosaved drawing could not be opened. It was left as it is.', [
        messageOf(error),
      ]);
      return null;
    }
  }

  start(): void {
    this.editor.subscribe(({ present }, before) => {
      if (present === before.present) return;
      const home = this.homeOf(present.drawing);
      tabStorage.set('drawing', home.id);
      if (home.floorplan === present.floorplan && !this.unwritten.has(present.drawing)) return;
      this.unwritten.set(present.drawing, present.floorplan);
      void this.write();
    });
    window.addEventListener('pagehide', () => {
      if (!this.unwritten.size) return;
      const earlier: DrawingSave[] = JSON.parse(browserStorage.get('unwritten') ?? '[]');
      const saves = [...this.unwritten].map(([drawing, floorplan]) => this.prepare(drawing, floorplan));
      browserStorage.set('unwritten', JSON.stringify([...earlier, ...saves]));
    });
  }

  /** Switches to an earlier drawing. */
  async reopen(id: string): Promise<void> {
    try {
      const saved = await this.load(id);
      if (saved) startDrawing(this.editor, 'Open', saved.floorplan, saved.drawing);
    } catch (error) {
      notify(this.editor, 'error', 'That drawing could not be opened. It was left as it is.', [messageOf(error)]);
    }
  }

  /** The id under which the drawing on screen is stored. */
  currentId(): string {
    return this.homeOf(this.editor.getState().present.drawing).id;
  }

  private async load(id: string): Promise<Pick<Snapshot, 'drawing' | 'floorplan'> | null> {
    const saved = await loadDrawing(id);
    if (!saved) return null;
    const floorplan = readDocument({ name: 'autosave', text: saved.text });
    const drawing = newDrawingId();
    this.homes.set(drawing, { id, stamps: [saved.entry.stamp], floorplan });
    tabStorage.set('drawing', id);
    return { drawing, floorplan };
  }

  private homeOf(drawing: string): Home {
    const home = this.homes.get(drawing) ?? { id: drawing, stamps: [] };
    this.homes.set(drawing, home);
    return home;
  }

  private prepare(drawing: string, floorplan: Floorplan): DrawingSave {
    const home = this.homeOf(drawing);
    const entry = {
      id: home.id,
      name: floorplan.name,
      blocks: floorplan.blocks.length,
      savedAt: Date.now(),
      stamp: newDrawingId(),
    };
    const save = { entry, text: writeDocument(floorplan), replaces: home.stamps };
    home.stamps = [...home.stamps, entry.stamp];
    return save;
  }

  private async write(): Promise<void> {
    if (this.writing) return;
    this.writing = true;
    try {
      while (this.unwritten.size) {
        const [[drawing, floorplan]] = this.unwritten;
        const save = this.prepare(drawing, floorplan);
        const id = await storeDrawing(save);
        this.homes.set(drawing, { id, stamps: [save.entry.stamp], floorplan });
        if (this.unwritten.get(drawing) === floorplan) this.unwritten.delete(drawing);
        tabStorage.set('drawing', this.currentId());
        if (id !== save.entry.id)
          notify(this.editor, 'info', 'Another tab has changed this drawing, so this tab now keeps a copy of its own.');
      }
    } catch (error) {
      notify(this.editor, 'error', 'Autosave does not work in this browser. Use Save to keep your drawing.', [
        messageOf(error),
      ]);
    } finally {
      this.writing = false;
    }
  }
}
