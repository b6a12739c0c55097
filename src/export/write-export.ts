import { analyzeLayout, analyzeWiring } from '../core/analyze.ts';
import type { Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Preferences, WiringResult } from '../editor/store.ts';
import { analysisJson } from '../formats/analysis-json.ts';
import { DOCUMENT_ENDING, writeDocument } from '../formats/document/document.ts';
import { writeBookshelf } from '../formats/write/bookshelf.ts';
import { writeDot, writePaceGraph } from '../formats/write/graphs.ts';
import { writeHotSpot } from '../formats/write/hotspot.ts';
import { writeLefDef } from '../formats/write/lefdef.ts';
import { writeBlockTable, writeOrderTable, writePinTable } from '../formats/write/tables.ts';
import type { Written } from '../formats/write/written.ts';
import { EXPORTS, type ExportId } from './exports.ts';
import { writeSvg } from './svg.ts';

/** `wired` is the floorplan's analysis, if there is one already. */
export function writeExport(
  id: ExportId,
  floorplan: Floorplan,
  preferences: Preferences,
  wired?: WiringResult,
): Written {
  if (id === 'document') return { files: { [DOCUMENT_ENDING]: writeDocument(floorplan) }, warnings: [] };
  if (id === 'bookshelf') return writeBookshelf(floorplan);
  if (id === 'lefdef') return writeLefDef(floorplan);
  if (id === 'hotspot') return writeHotSpot(floorplan);
  if (id === 'blocks') return writeBlockTable(floorplan);
  const layout = wired?.layout ?? analyzeLayout(floorplan);
  const wiring = (): Wiring => wired?.wiring ?? analyzeWiring(floorplan, layout);
  const text = {
    svg: () => writeSvg({ floorplan, layout, wiring: wiring() }, preferences),
    order: () => writeOrderTable(analysisJson(floorplan, { ...layout, ...wiring() })),
    pins: () => writePinTable(analysisJson(floorplan, { ...layout, ...wiring() })),
    dot: () => writeDot(layout),
    pace: () => writePaceGraph(layout),
  }[id]();
  const warnings = [
    ...(layout.overlaps.length ? ['Some blocks overlap, so the result is provisional.'] : []),
    ...(layout.shaping && id !== 'svg'
      ? ['This describes the straight regions and their switchboxes, not the bent channels.']
      : []),
  ];
  return { files: { [EXPORTS[id].endings[0]]: text }, warnings };
}
