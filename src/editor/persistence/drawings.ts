import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { newDrawingId } from '../store.ts';

/** What a list of saved drawings shows. It is stored apart from the text, so that listing reads little. */
export interface DrawingEntry {
  id: string;
  name: string;
  blocks: number;
  savedAt: number;
  /** Differs with every save, so a tab can tell that another has written since it last did. */
  stamp: string;
}

export interface DrawingSave {
  entry: DrawingEntry;
  /** The drawing as a document, just as Save writes it. */
  text: string;
  /** The stamps that this save may replace. */
  replaces: string[];
}

interface Schema extends DBSchema {
  entries: { key: string; value: DrawingEntry };
  texts: { key: string; value: string };
}

let database: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  database ??= openDB<Schema>('pinwheel', 1, {
    upgrade(created) {
      created.createObjectStore('entries', { keyPath: 'id' });
      created.createObjectStore('texts');
    },
    blocking() {
      void database?.then((connection) => connection.close());
      database = undefined;
    },
  });
  return database;
}

/** Newest first. */
export async function listDrawings(): Promise<DrawingEntry[]> {
  return (await (await open()).getAll('entries')).sort((a, b) => b.savedAt - a.savedAt);
}

export async function loadDrawing(id: string): Promise<{ entry: DrawingEntry; text: string } | null> {
  const transaction = (await open()).transaction(['entries', 'texts']);
  const [entry, text] = await Promise.all([
    transaction.objectStore('entries').get(id),
    transaction.objectStore('texts').get(id),
  ]);
  return entry && text !== undefined ? { entry, text } : null;
}

/** Returns the id that the drawing is stored under: a new one if another tab has written to its own meanwhile. */
export async function storeDrawing({ entry, text, replaces }: DrawingSave): Promise<string> {
  const transaction = (await open()).transaction(['entries', 'texts'], 'readwrite');
  const stored = await transaction.objectStore('entries').get(entry.id);
  const id = !stored || stored.stamp === entry.stamp || replaces.includes(stored.stamp) ? entry.id : newDrawingId();
  await Promise.all([
    transaction.objectStore('entries').put({ ...entry, id }),
    transaction.objectStore('texts').put(text, id),
    transaction.done,
  ]);
  return id;
}
