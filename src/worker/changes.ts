/** What differs between two objects: whole fields, and single entries of lists that kept their length. */
export interface Changes {
  fields: Record<string, unknown>;
  entries: [key: string, index: number, entry: unknown][];
  dropped: string[];
}

type Fields = Record<string, unknown>;

/** It goes by identity, since an edit keeps the objects that it does not touch. */
export function changesBetween(before: Fields, after: Fields): Changes {
  const changes: Changes = { fields: {}, entries: [], dropped: Object.keys(before).filter((key) => !(key in after)) };
  for (const [key, value] of Object.entries(after)) {
    const was = before[key];
    if (was === value) continue;
    if (Array.isArray(was) && Array.isArray(value) && was.length === value.length) {
      for (let i = 0; i < value.length; i++) if (was[i] !== value[i]) changes.entries.push([key, i, value[i]]);
    } else changes.fields[key] = value;
  }
  return changes;
}

export function withChanges(before: Fields, { fields, entries, dropped }: Changes): Fields {
  const after = { ...before, ...fields };
  for (const key of dropped) delete after[key];
  for (const [key, index, entry] of entries) {
    if (after[key] === before[key]) after[key] = (before[key] as unknown[]).slice();
    (after[key] as unknown[])[index] = entry;
  }
  return after;
}
