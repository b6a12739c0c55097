import { graphOf, type Layout } from '../../core/layout.ts';
import { textOf } from './written.ts';

/** The precedence graph for Graphviz. Switchboxes are filled boxes, and the arcs that they free are dashed. */
export function writeDot({ regions, arcs, order, switchboxes }: Layout): string {
  const reserved = new Set(switchboxes);
  const id = (region: number): string => regions[region].id;
  return textOf([
    'digraph precedence {',
    ...order.map(
      (region, place) =>
        `  ${id(region)} [xlabel=${place + 1}${reserved.has(region) ? ', shape=box, style=filled, fillcolor=orange' : ''}];`,
    ),
    ...arcs.map(
      ([base, crosspiece]) => `  ${id(base)} -> ${id(crosspiece)}${reserved.has(base) ? ' [style=dashed]' : ''};`,
    ),
    '}',
  ]);
}

/** The precedence graph in the format of PACE 2022. A comment gives the regions in the order of their numbers. */
export function writePaceGraph(layout: Layout): string {
  return textOf([
    `% ${layout.regions.map(({ id }) => id).join(' ')}`,
    `${layout.regions.length} ${layout.arcs.length} 0`,
    ...graphOf(layout).successors.map((successors) => successors.map((to) => to + 1).join(' ')),
  ]);
}
