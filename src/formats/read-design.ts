import { groupBy } from '../core/collections.ts';
import { listed } from '../core/words.ts';
import { readBookshelf } from './bookshelf/bookshelf.ts';
import type { Reading } from './design.ts';
import { readDocument } from './document/document.ts';
import { InputError } from './input-error.ts';
import { decodeFile, type RawFile, type TextFile } from './text-file.ts';

/** What gives each kind of file away: its content first, and its ending if the content is too broken to tell. */
const KINDS = [
  { kind: 'document', content: /^\s*[{[]/, ending: /\.json$/i },
  { kind: 'nets', content: /^[^\S\n]*(NetDegree|NumNets)\s*:/im, ending: /\.nets$/i },
  {
    kind: 'blocks',
    content: /^[^\S\n]*[^\s#]\S*[^\S\n]+(hardrectilinear|softrectangular)\s/im,
    ending: /\.(hard)?blocks$/i,
  },
  { kind: 'pl', content: /^[^\S\n]*[^\s#]\S*([^\S\n]+-?[\d.]+){2}[^\S\n]*(:|DIMS|$)/im, ending: /\.pl$/i },
] as const;

function kindOf(file: TextFile): (typeof KINDS)[number]['kind'] {
  const name = file.name.replace(/\.txt$/i, '');
  const match = KINDS.find(({ content }) => content.test(file.text)) ?? KINDS.find(({ ending }) => ending.test(name));
  if (match) return match.kind;
  throw new InputError(
    { file: file.name },
    'this is neither a Pinwheel document nor a Bookshelf .blocks, .nets or .pl file',
  );
}

/** Reads one design: a document, or the files of a Bookshelf set in any order. */
export function readDesign(rawFiles: readonly RawFile[]): Reading {
  const files = rawFiles.map(decodeFile);
  const byKind = groupBy(files, kindOf);
  const names = (list: TextFile[]): string => listed(list.map(({ name }) => name));
  if (!files.length) throw new InputError({}, 'No file was given.');
  if (byKind.has('document')) {
    if (files.length > 1)
      throw new InputError({}, `${names(files)} are not one design: a Pinwheel document opens alone.`);
    return { floorplan: readDocument(files[0]), warnings: [] };
  }
  for (const [kind, list] of byKind) {
    if (list.length > 1)
      throw new InputError({}, `${names(list)} are each a .${kind} file, and one design has only one.`);
  }
  const [blocks, nets, pl] = (['blocks', 'nets', 'pl'] as const).map((kind) => byKind.get(kind)?.[0]);
  if (!blocks) throw new InputError({}, `The .blocks file is missing. Open it together with ${names(files)}.`);
  return readBookshelf({ blocks, nets, pl });
}
