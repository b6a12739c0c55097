import { CircleDot, Dices, Link2, SquareDot, SquarePlus } from 'lucide-react';
import { minBy, range } from '../../core/collections.ts';
import { type Box, boxAt, boxOf, centreOf, inflate, overlaps, type Point } from '../../core/model/geometry.ts';
import { randomNets } from '../../core/model/random-nets.ts';
import { visibleBox } from '../camera.ts';
import { addBlock, addPad, shifted } from '../edits/blocks.ts';
import { addNet } from '../edits/nets.ts';
import { addPin, nearestOnEdge } from '../edits/pins.ts';
import { commit } from '../history.ts';
import { blocksOf, countItems } from '../selection.ts';
import { type Editor, type EditorState, setPreferences } from '../store.ts';
import { reveal } from '../view.ts';
import type { Command } from './command.ts';

/** A place of some grid steps in size that is clear of blocks and pads, as near to the middle of the view as can be found. */
function freePlace({ floorplan, camera }: EditorState, columns: number, rows: number): Box {
  const { grid, blocks, pads } = floorplan;
  const centre = centreOf(visibleBox(camera));
  const taken = [...blocks.map(boxOf), ...pads.map(boxAt)];
  const [x, y] = [Math.round(centre.x / grid - columns / 2), Math.round(centre.y / grid - rows / 2)];
  for (let distance = 0; ; distance += Math.ceil((distance + 1) / 8)) {
    for (const [dx, dy] of [
      [1, 0],
      [0, -1],
      [-1, 0],
      [0, 1],
      [1, -1],
      [-1, -1],
      [-1, 1],
      [1, 1],
    ]) {
      const place = boxOf({
        x: (x + dx * distance) * grid,
        y: (y + dy * distance) * grid,
        width: columns * grid,
        height: rows * grid,
      });
      if (!taken.some((box) => overlaps(box, inflate(place, 2 * grid)))) return place;
    }
  }
}

/** A new pin goes to the place on the edge that is furthest from the block's other pins. */
function addPinToSelection(editor: Editor): void {
  const { floorplan, selection } = editor.getState();
  const [block] = blocksOf(floorplan, selection);
  const places = [0.5, 0.25, 0.75, ...range(4).map((i) => (2 * i + 1) / 8)].flatMap((share): Point[] => [
    { x: block.width, y: share * block.height },
    { x: share * block.width, y: block.height },
    { x: 0, y: share * block.height },
    { x: share * block.width, y: 0 },
  ]);
  const clearance = (place: Point): number =>
    (block.pins ?? []).reduce((least, pin) => Math.min(least, Math.hypot(pin.x - place.x, pin.y - place.y)), Infinity);
  const added = addPin(
    floorplan,
    block,
    nearestOnEdge(
      block,
      shifted(
        minBy(places, (place) => -clearance(place)),
        block,
      ),
    ),
  );
  commit(editor, 'Add pin', added.floorplan, { selection: { pin: added.pin } });
}

export const ADD_COMMANDS: Command[] = [
  {
    id: 'add.block',
    label: 'Add a block',
    icon: SquarePlus,
    keys: ['B'],
    run(editor) {
      const place = freePlace(editor.getState(), 12, 8);
      const added = addBlock(editor.getState().floorplan, place);
      commit(editor, 'Add block', added.floorplan, { selection: { blocks: [added.name] } });
      reveal(editor, place);
    },
  },
  {
    id: 'add.pad',
    label: 'Add a pad',
    icon: SquareDot,
    run(editor) {
      const place = freePlace(editor.getState(), 0, 0);
      const added = addPad(editor.getState().floorplan, centreOf(place));
      commit(editor, 'Add pad', added.floorplan, { selection: { pads: [added.name] } });
      reveal(editor, place);
    },
  },
  {
    id: 'add.pin',
    label: 'Add a pin',
    icon: CircleDot,
    enabled: ({ selection }) => selection.blocks.length === 1,
    run: addPinToSelection,
  },
  {
    id: 'add.net',
    label: 'Connect with a net',
    icon: Link2,
    keys: ['Shift+N'],
    enabled: ({ selection }) => countItems(selection) > 1,
    run(editor) {
      const { floorplan, selection } = editor.getState();
      const added = addNet(floorplan, [
        ...selection.blocks.map((block) => ({ block })),
        ...selection.pads.map((pad) => ({ pad })),
      ]);
      commit(editor, 'Add net', added.floorplan, { selection: { net: added.name } });
    },
  },
  {
    id: 'add.randomNets',
    label: 'Add random nets',
    icon: Dices,
    enabled: ({ floorplan }) => floorplan.blocks.length > 1,
    run(editor) {
      const { floorplan } = editor.getState();
      // The seed is the number of nets so far, so one drawing always gets the same nets, and a second click new ones.
      const nets = randomNets(floorplan, Math.max(10, floorplan.blocks.length), floorplan.nets.length + 1);
      commit(editor, 'Add random nets', { ...floorplan, nets: [...floorplan.nets, ...nets] });
      setPreferences(editor, { routes: true, pins: true });
    },
  },
];
