import type { Digraph } from './digraph.ts';

/** The vertices outside `removed`, in the order in which a depth-first walk finishes them. */
function finishingOrder({ size, successors }: Digraph, removed: Uint8Array): number[] {
  const seen = removed.slice();
  const nextArc = new Int32Array(size);
  const finished: number[] = [];
  for (let root = 0; root < size; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const path = [root];
    while (path.length) {
      const vertex = path[path.length - 1];
      if (nextArc[vertex] === successors[vertex].length) {
        finished.push(vertex);
        path.pop();
        continue;
      }
      const next = successors[vertex][nextArc[vertex]++];
      if (!seen[next]) path.push(next);
      seen[next] = 1;
    }
  }
  return finished;
}

/** The strong components without the vertices flagged in `removed`, each before those it leads to (Kosaraju's method). */
export function strongComponents(graph: Digraph, removed: Uint8Array = new Uint8Array(graph.size)): number[][] {
  const seen = removed.slice();
  const components: number[][] = [];
  for (const root of finishingOrder(graph, removed).reverse()) {
    if (seen[root]) continue;
    seen[root] = 1;
    const component = [root];
    for (const vertex of component) {
      for (const previous of graph.predecessors[vertex]) {
        if (!seen[previous]) component.push(previous);
        seen[previous] = 1;
      }
    }
    components.push(component.sort((a, b) => a - b));
  }
  return components;
}

/** The strong components that hold a cycle. */
export const cyclicComponents = (graph: Digraph, removed?: Uint8Array): number[][] =>
  strongComponents(graph, removed).filter(
    ([first, second]) => second !== undefined || graph.successors[first].includes(first),
  );
