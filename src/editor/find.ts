import { refsOf, rolesOf } from './picture/scene.ts';
import type { Selection } from './selection.ts';
import type { EditorState } from './store.ts';

export interface Found {
  kind: 'block' | 'pad' | 'net' | 'channel' | 'switchbox';
  name: string;
  selection: Partial<Selection>;
}

/** The things whose names hold `search`: an exact match first, then those that start with it. */
export function findByName({ floorplan, laidOut }: EditorState, search: string, most: number): Found[] {
  const all: Found[] = [
    ...floorplan.blocks.map(({ name }): Found => ({ kind: 'block', name, selection: { blocks: [name] } })),
    ...(laidOut?.layout.regions.map(
      ({ id }, region): Found => ({
        kind: rolesOf(laidOut.layout)[region].isSwitchbox ? 'switchbox' : 'channel',
        name: id,
        selection: { region: refsOf(laidOut)[region] },
      }),
    ) ?? []),
    ...floorplan.nets.map(({ name }): Found => ({ kind: 'net', name, selection: { net: name } })),
    ...floorplan.pads.map(({ name }): Found => ({ kind: 'pad', name, selection: { pads: [name] } })),
  ];
  const wanted = search.trim().toLowerCase();
  const ranks: Found[][] = [[], [], []];
  for (const found of all) {
    const at = found.name.toLowerCase().indexOf(wanted);
    if (at >= 0) ranks[at ? 2 : found.name.length > wanted.length ? 1 : 0].push(found);
  }
  return ranks.flat().slice(0, most);
}
