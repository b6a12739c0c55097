import { analyzeLayout, type LayoutOptions } from '../core/analyze.ts';
import type { Dissection } from '../core/dissection/dissect.ts';
import type { Layout, Placement } from '../core/layout.ts';

/** The walls that drafts are patched from. The page sends them once, and not with every edit. */
let base: Dissection | undefined;

/** With `from`, those walls become the base; with null, there is none until this draft. */
export function draftLayout(
  placement: Placement,
  hints: NonNullable<LayoutOptions['draftFrom']>,
  from?: Dissection | null,
): Layout {
  if (from !== undefined) base = from ?? undefined;
  const layout = analyzeLayout(placement, { draftFrom: hints, patchFrom: base });
  if (!layout.patched) base = layout;
  return layout;
}
