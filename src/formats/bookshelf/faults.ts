import type { Block } from '../../core/model/floorplan.ts';
import { InputError, quote } from '../input-error.ts';
import type { Row } from '../numbers.ts';
import type { TextFile } from '../text-file.ts';

export const unknownName = (row: Row, blocksFile: TextFile): InputError =>
  new InputError(row, `${quote(row.words[0])} is not a block or terminal of ${blocksFile.name}`);

/** For a placement that gives a block other `sides` than it has. */
export const wrongSize = (row: Row, { name, width, height }: Block, sides: readonly number[]): InputError =>
  new InputError(row, `${quote(name)} is ${sides.join(' × ')} here, but its size is ${width} × ${height}`);
