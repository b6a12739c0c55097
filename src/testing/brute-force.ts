/** Every way to choose `size` of `values`, in order. */
export function* combinations(values, size, start = 0) {
  if (size === 0) yield [];
  else
    for (let i = start; i <= values.length - size; i++)
      for (const rest of combinations(values, size - 1, i + 1)) yield [values[i], ...rest];
}

/** Whether the arcs hold a cycle, found by stripping arcs that lead nowhere. */
export function hasCycle(arcs) {
  for (let left = arcs; left.length; ) {
    const tails = new Set(left.map(([from]) => from));
    const onward = left.filter(([, to]) => tails.has(to));
    if (onward.length === left.length) return true;
    left = onward;
  }
  return false;
}

export const without = (arcs, vertices) =>
  arcs.filter(([from, to]) => !vertices.includes(from) && !vertices.includes(to));

/** The size of a minimum feedback vertex set, by trying every subset from the smallest up. */
export function fewestToBreak(arcs) {
  const heads = new Set(arcs.map(([, to]) => to));
  const vertices = [...new Set(arcs.map(([from]) => from))].filter((vertex) => heads.has(vertex));
  for (let size = 0; ; size++) {
    for (const subset of combinations(vertices, size)) if (!hasCycle(without(arcs, subset))) return size;
  }
}
