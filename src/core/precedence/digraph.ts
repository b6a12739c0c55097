/** A directed graph on the vertices `0..size - 1`. */
export interface Digraph {
  size: number;
  successors: number[][];
  predecessors: number[][];
}

export type Arc = [from: number, to: number];

export function digraphOf(size: number, arcs: Iterable<Arc>): Digraph {
  const lists = (): number[][] => Array.from({ length: size }, () => []);
  const graph = { size, successors: lists(), predecessors: lists() };
  for (const [from, to] of arcs) {
    graph.successors[from].push(to);
    graph.predecessors[to].push(from);
  }
  return graph;
}

/** The graph induced by `vertices`, in which vertex `i` stands for `vertices[i]`. */
export function subgraph(graph: Digraph, vertices: readonly number[]): Digraph {
  const indexOf = new Map(vertices.map((vertex, index) => [vertex, index]));
  const arcs: Arc[] = [];
  vertices.forEach((vertex, from) => {
    for (const next of graph.successors[vertex]) {
      const to = indexOf.get(next);
      if (to !== undefined) arcs.push([from, to]);
    }
  });
  return digraphOf(vertices.length, arcs);
}
