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

/** The strong components that hold a cycle once the vertices flagged in `removed` are gone (Kosaraju's method). */
export function cyclicComponents(graph: Digraph, removed: Uint8Array = new Uint8Array(graph.size)): number[][] {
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
    if (component.length > 1 || graph.successors[root].includes(root)) components.push(component.sort((a, b) => a - b));
  }
  return components;
}
