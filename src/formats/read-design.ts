import { groupBy } from '../core/collections.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import { listed } from '../core/words.ts';
import { readBookshelf } from './bookshelf/bookshelf.ts';
import { readCourseDesign } from './course.ts';
import type { Reading } from './design.ts';
import { readDocument } from './document/document.ts';
import { type FileKind, kindOf } from './file-kinds.ts';
import { readHotSpot } from './hotspot.ts';
import { InputError, quote } from './input-error.ts';
import { readLefDef } from './lefdef/def.ts';
import { readTable } from './table.ts';
import { decodeFile, type RawFile, type TextFile } from './text-file.ts';
import { readTimberWolf } from './timberwolf/timberwolf.ts';
import { readYal } from './yal.ts';

interface Format {
  /** The one file that a design cannot do without, and those that may come with it. */
  main: FileKind;
  others?: FileKind[];
  read(main: TextFile, others: (kind: FileKind) => TextFile[]): Reading;
}

const FORMATS: Format[] = [
  { main: 'document', read: (file) => ({ floorplan: readDocument(file), warnings: [] }) },
  {
    main: 'blocks',
    others: ['nets', 'pl', 'floorplan', 'aux'],
    read: (blocks, of) =>
      readBookshelf({ blocks, nets: of('nets')[0], pl: of('pl')[0], floorplan: of('floorplan')[0] }),
  },
  {
    main: 'block',
    others: ['nets', 'rpt'],
    read: (block, of) => readCourseDesign({ block, nets: of('nets')[0], report: of('rpt')[0] }),
  },
  { main: 'def', others: ['lef'], read: (def, of) => readLefDef(def, of('lef')) },
  { main: 'yal', read: readYal },
  { main: 'cel', read: readTimberWolf },
  { main: 'flp', read: readHotSpot },
  { main: 'csv', read: readTable },
];

const namesOf = (files: readonly TextFile[]): string => listed(files.map(({ name }) => name));

/** A guessed encoding matters only if it reaches a name. */
function encodingWarnings({ name: file, text, isGuessed }: TextFile, floorplan: Floorplan): string[] {
  if (!isGuessed) return [];
  const { blocks, pads, nets } = floorplan;
  const named = [floorplan, ...blocks, ...blocks.flatMap(({ pins = [] }) => pins), ...pads, ...nets];
  const guessed = new Set(text.match(/\P{ASCII}/gu));
  const doubtful = named.find(({ name }) => [...name].some((char) => guessed.has(char)));
  if (!doubtful) return [];
  return [
    `${file} is not UTF-8, so it was read as Windows-1252. If names such as ${quote(doubtful.name)} look wrong, save it as UTF-8.`,
  ];
}

/** Reads one design from its files, in any order. `onProgress` hears how far it is through each. */
export function readDesign(rawFiles: readonly RawFile[], onProgress?: (file: string, share: number) => void): Reading {
  const files = rawFiles.map(
    (raw): TextFile => ({ ...decodeFile(raw), onProgress: (share) => onProgress?.(raw.name, share) }),
  );
  if (!files.length) throw new InputError({}, 'No file was given.');
  const byKind = groupBy(files, kindOf);
  const format = FORMATS.find(({ main, others = [] }) =>
    [...byKind.keys()].every((kind) => kind === main || others.includes(kind)),
  );
  if (!format) {
    const kinds = files.map(
      (file) => `${file.name} is ${kindOf(file) === 'document' ? 'a Pinwheel document' : `a .${kindOf(file)} file`}`,
    );
    throw new InputError({}, `These are not one design: ${listed(kinds)}.`);
  }
  for (const [kind, list] of byKind) {
    if (list.length > 1 && kind !== 'lef')
      throw new InputError(
        {},
        `${namesOf(list)} are each a ${kind === 'document' ? kind : `.${kind} file`}, and one design has only one.`,
      );
  }
  const [main] = byKind.get(format.main) ?? [];
  if (!main) throw new InputError({}, `The .${format.main} file is missing. Open it together with ${namesOf(files)}.`);
  const reading = format.read(main, (kind) => byKind.get(kind) ?? []);
  return {
    ...reading,
    warnings: [...reading.warnings, ...files.flatMap((file) => encodingWarnings(file, reading.floorplan))],
  };
}
