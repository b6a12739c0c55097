import type { Digraph } from './digraph.ts';

/** Every cycle of four vertices, which is the least that a floorplan can have. Each starts at its lowest vertex. */
export function minimalCycles({ size, successors }: Digraph): number[][] {
  const cycles: number[][] = [];
  for (let a = 0; a < size; a++) {
    for (const b of successors[a]) {
      if (b <= a) continue;
      for (const c of successors[b]) {
        if (c <= a || c === b) continue;
        for (const d of successors[c])
          if (d > a && d !== b && d !== c && successors[d].includes(a)) cycles.push([a, b, c, d]);
      }
    }
  }
  return cycles;
}

/** A greedy choice of cycles that share no vertex. Each needs a switchbox of its own, so they are a lower bound. */
export function disjointCycles(cycles: readonly number[][]): number[][] {
  const used = new Set<number>();
  return cycles.filter((cycle) => {
    if (cycle.some((vertex) => used.has(vertex))) return false;
    for (const vertex of cycle) used.add(vertex);
    return true;
  });
}

/** A shortest path from `from` to `to` of at least one arc, without its last vertex; with equal ends, a cycle. */
export function shortestPath(
  graph: Digraph,
  { from, to, removed, onVisit }: { from: number; to: number; removed?: Uint8Array; onVisit?: () => void },
): number[] | null {
  const cameFrom = new Map([[from, -1]]);
  for (const vertex of cameFrom.keys()) {
    onVisit?.();
    for (const next of graph.successors[vertex]) {
      if (next === to) {
        const path: number[] = [];
        for (let at = vertex; at !== -1; at = cameFrom.get(at) ?? -1) path.push(at);
        return path.reverse();
      }
      if (!removed?.[next] && !cameFrom.has(next)) cameFrom.set(next, vertex);
    }
  }
  return null;
}
