import type { Floorplan } from '../../core/model/floorplan.ts';
import { readDocument, writeDocument } from '../../formats/document/document.ts';
import { startDrawing } from '../history.ts';
import { messageOf, notify } from '../notices.ts';
import { type Editor, newDrawingId, type Snapshot } from '../store.ts';
import { type DrawingSave, deleteDrawing, listDrawings, loadDrawing, storeDrawing } from './drawings.ts';
import { forgetUnwritten, leaveUnwritten, listUnwritten } from './unwritten.ts';
import { tabStorage } from './web-storage.ts';

/** Where a drawing of this tab is stored, and the stamps there that are this tab's own. */
interface Home {
  id: string;
  stamps: string[];
  floorplan?: Floorplan;
  /** Until its first edit since it was opened. */
  resumes?: boolean;
}

type Restored = Pick<Snapshot, 'drawing' | 'floorplan'>;

const KEPT = 'It was left as it is, and can be downloaded under My floorplans.';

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
  /** Tells the other tabs the id of a drawing that was deleted. */
  private readonly deletions = new BroadcastChannel('pinwheel-deletions');

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** The drawing that this tab had, or else the newest of any tab. Nothing is written before this has ended. */
  async restore(): Promise<Restored | null> {
    let id = tabStorage.get('drawing');
    const left = listUnwritten();
    try {
      for (const save of [...left]) {
        const storedAs = await storeDrawing(save);
        forgetUnwritten(save);
        left.shift();
        if (id === save.entry.id) id = storedAs;
      }
    } catch (error) {
      this.fail(error);
    }
    const entries = await listDrawings().catch((error) => this.fail(error) ?? []);
    const own = entries.find((entry) => entry.id === id);
    const stranded = left.findLast(({ entry }) => entry.id === id) ?? (own ? undefined : left.at(-1));
    try {
      if (stranded) return this.adopt(stranded.entry.id, stranded.text, [...stranded.replaces, stranded.entry.stamp]);
      return entries.length ? await this.load((own ?? entries[0]).id) : null;
    } catch (error) {
      notify(this.editor, 'warning', `The autosaved drawing could not be opened. ${KEPT}`, [messageOf(error)]);
      return null;
    }
  }

  start(): void {
    this.editor.subscribe(({ present }, before) => {
      // A lesson's own pages can be had again at any time.
      if (present === before.present || present.label === 'Lesson') return;
      const home = this.homeOf(present.drawing);
      tabStorage.set('drawing', home.id);
      if (home.floorplan === present.floorplan && !this.unwritten.has(present.drawing)) return;
      this.unwritten.set(present.drawing, present.floorplan);
      void this.write();
    });
    this.deletions.onmessage = ({ data: id }) => {
      if (id !== this.currentId()) return;
      const { drawing, floorplan } = this.editor.getState().present;
      this.unwritten.set(drawing, floorplan);
      notify(this.editor, 'warning', 'Another tab has deleted this drawing. It is open here, so it was saved again.');
      void this.write();
    };
    window.addEventListener('pagehide', () => {
      for (const [drawing, floorplan] of this.unwritten) leaveUnwritten(this.prepare(drawing, floorplan));
    });
  }

  /** Switches to a stored drawing, or to a copy of the earlier version of it that has this `stamp`. */
  async reopen(id: string, stamp?: string): Promise<void> {
    try {
      if (stamp) {
        const floorplan = readDocument({ name: 'autosave', text: (await loadDrawing(id, stamp)).text });
        startDrawing(this.editor, 'Restore', { ...floorplan, name: `${floorplan.name} (restored)` });
      } else {
        const { floorplan, drawing } = await this.load(id);
        startDrawing(this.editor, 'Open', floorplan, drawing);
      }
    } catch (error) {
      notify(this.editor, 'error', `That drawing could not be opened. ${KEPT}`, [messageOf(error)]);
    }
  }

  /** Deletes a stored drawing, and uses the room for whatever could not be written. */
  async remove(id: string): Promise<void> {
    await deleteDrawing(id);
    for (const home of this.homes.values()) if (home.id === id) home.floorplan = undefined;
    this.deletions.postMessage(id);
    if (this.unwritten.size) await this.write();
  }

  /** The id under which the drawing on screen is stored. */
  currentId(): string {
    return this.homeOf(this.editor.getState().present.drawing).id;
  }

  private async load(id: string): Promise<Restored> {
    const { entry, text } = await loadDrawing(id);
    return this.adopt(id, text, [entry.stamp]);
  }

  private adopt(id: string, text: string, stamps: string[]): Restored {
    const floorplan = readDocument({ name: 'autosave', text });
    // One that this tab has had before stays the same drawing, with any edits that are not written yet.
    const [drawing, known] = [...this.homes].find(([, home]) => home.id === id && home.stamps.includes(stamps[0])) ?? [
      newDrawingId(),
    ];
    this.homes.set(drawing, { id, stamps: known?.stamps ?? stamps, floorplan, resumes: true });
    tabStorage.set('drawing', id);
    return { drawing, floorplan: this.unwritten.get(drawing) ?? floorplan };
  }

  private fail(error: unknown): undefined {
    const isFull = error instanceof Error && error.name === 'QuotaExceededError';
    this.editor.setState({
      storageFault: isFull ? 'Its storage is full. Deleting some of My floorplans makes room.' : messageOf(error),
    });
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
    const save = { entry, text: writeDocument(floorplan), replaces: home.stamps, resumes: home.resumes };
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
      this.editor.setState({ storageFault: null });
    } catch (error) {
      this.fail(error);
    } finally {
      this.writing = false;
    }
  }
}
