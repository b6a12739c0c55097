import { analyzeLayout, analyzeWiring } from '../core/analyze.ts';
import { groupBy } from '../core/collections.ts';
import { describeProof, type Layout, summarize } from '../core/layout.ts';
import type { Floorplan, Settings } from '../core/model/floorplan.ts';
import { counted, listed } from '../core/words.ts';
import { type AnalysisJson, analysisJson } from '../formats/analysis-json.ts';
import { InputError, quote } from '../formats/input-error.ts';
import { formatJson } from '../formats/json-file.ts';
import { loadDesign } from './files.ts';
import { print, spellSlots, table, warn } from './output.ts';

function refuseOverlaps(files: readonly string[], { blocks }: Floorplan, { overlaps }: Layout): void {
  if (!overlaps.length) return;
  const groups = overlaps.map((group) =>
    listed(
      group.map((block) => quote(blocks[block].name)),
      50,
    ),
  );
  const more = groups.length > 50 ? `; and ${groups.length - 50} more groups` : '';
  throw new InputError({ file: files.join(', ') }, `these blocks overlap: ${groups.slice(0, 50).join('; ')}${more}`);
}

function regionTable({ regions, arcs }: AnalysisJson): string[] {
  const arcsFrom = groupBy(arcs, ([base]) => base);
  const rows = regions
    .toSorted((a, b) => a.order - b.order)
    .map(({ order, id, kind, x1, y1, x2, y2, width }) => [
      String(order),
      id,
      kind,
      `(${x1}, ${y1}) – (${x2}, ${y2})`,
      String(width),
      arcsFrom
        .get(id)
        ?.map(([, crosspiece]) => crosspiece)
        .join(', ') ?? '',
    ]);
  return rows.length ? ['', ...table([['Order', 'Region', 'Kind', 'Centre line', 'Width', 'Ends on'], ...rows])] : [];
}

function junctionTable({ junctions }: AnalysisJson): string[] {
  const rows = junctions
    .filter(({ slots }) => slots.some((net) => net !== null))
    .map(({ base, crosspiece, tracks, tooNarrow, baseCrossings, forcedCrossings, slots }) => [
      `${base} → ${crosspiece}`,
      tooNarrow ? `${tracks} (too narrow)` : String(tracks),
      `${baseCrossings} of ${forcedCrossings}`,
      spellSlots(slots),
    ]);
  return rows.length ? ['', ...table([['Junction', 'Tracks', 'Crossings in base', 'Slots'], ...rows])] : [];
}

export function analyzeCommand(files: string[], { json, ...settings }: Partial<Settings> & { json?: boolean }): void {
  const read = loadDesign(files).floorplan;
  const floorplan = { ...read, settings: { ...read.settings, ...settings } };
  const layout = analyzeLayout(floorplan);
  refuseOverlaps(files, floorplan, layout);
  const result = analysisJson(floorplan, { ...layout, ...analyzeWiring(floorplan, layout) });

  if (floorplan.overrides.length) warn("The document's overrides are not applied by this version.");
  const narrow = result.junctions.filter(({ tooNarrow }) => tooNarrow).length;
  if (narrow)
    warn(
      `Too narrow for their nets at a track pitch of ${result.trackPitch}: ${narrow} of ${counted(result.junctions.length, 'junction')}.`,
    );
  if (json) process.stdout.write(formatJson(result));
  else {
    print([
      `${floorplan.name}: ${summarize(layout)}`,
      `Method ${result.method}. ${describeProof(layout)}`,
      ...(result.nets.length
        ? [`${counted(result.nets.length, 'net')}, half-perimeter wirelength ${result.hpwl}.`]
        : []),
      ...regionTable(result),
      ...junctionTable(result),
    ]);
  }
}
