export type Migration = (document: object) => object;

/** The one at index `i` makes version `i + 2` of version `i + 1`. Files, autosaves and links all pass through them. */
const MIGRATIONS: Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export const migrate = (document: object, version: number, migrations: readonly Migration[] = MIGRATIONS): object =>
  migrations.slice(version - 1).reduce((older, step) => step(older), document);
