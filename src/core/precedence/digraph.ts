/** A directed graph on the vertices `0..size - 1`. */
export interface Digraph {
  size: number;
  successors: number[][];
  predecessors: number[][];
}

export type Arc = [from: number, to: number];

/** Lists are made at their final length, since one that grows reserves many times what a region's few arcs need. */
function listsOf(size: number, keys: readonly number[], values: readonly number[]): number[][] {
  const counts = new Int32Array(size);
  for (let i = 0; i < keys.length; i++) counts[keys[i]]++;
  const lists = new Array<number[]>(size);
  for (let key = 0; key < size; key++) lists[key] = new Array<number>(counts[key]);
  for (let i = keys.length - 1; i >= 0; i--) lists[keys[i]][--counts[keys[i]]] = values[i];
  return lists;
}

/** The graph with an arc from each of `tails` to the same place in `heads`. */
export const digraphBetween = (size: number, tails: readonly number[], heads: readonly number[]): Digraph => ({
  size,
  successors: listsOf(size, tails, heads),
  predecessors: listsOf(size, heads, tails),
});

export function digraphOf(size: number, arcs: Iterable<Arc>): Digraph {
  const [tails, heads]: number[][] = [[], []];
  for (const arc of arcs) {
    tails.push(arc[0]);
    heads.push(arc[1]);
  }
  return digraphBetween(size, tails, heads);
}

/** One more than each vertex's place in the subgraph that is being made, and all zeros in between. */
let places = new Int32Array(0);

/** The graph induced by `vertices`, in which vertex `i` stands for `vertices[i]`. */
export function subgraph(graph: Digraph, vertices: readonly number[]): Digraph {
  if (places.length < graph.size) places = new Int32Array(graph.size);
  for (let i = 0; i < vertices.length; i++) places[vertices[i]] = i + 1;
  const [tails, heads]: number[][] = [[], []];
  for (let from = 0; from < vertices.length; from++) {
    for (const next of graph.successors[vertices[from]]) {
      if (!places[next]) continue;
      tails.push(from);
      heads.push(places[next] - 1);
    }
  }
  for (const vertex of vertices) places[vertex] = 0;
  return digraphBetween(vertices.length, tails, heads);
}
