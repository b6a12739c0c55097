import { analyzeLayout } from '../core/analyze.ts';
import type { Layout, Placement } from '../core/layout.ts';

/** The walls that drafts are patched from. The page sends them once, and not with every edit. */
let base: Layout | undefined;

/** With `from`, those walls become the base; with null, there is none until this draft. */
export function draftLayout(
  placement: Placement,
  { planted, turned }: Partial<Pick<Layout, 'planted'>> & Pick<Layout, 'turned'>,
  from?: Layout | null,
): Layout {
  if (from !== undefined) base = from ?? undefined;
  const layout = analyzeLayout(placement, {
    draftFrom: { planted: planted ?? base?.planted ?? [], turned },
    patchFrom: base,
  });
  if (!layout.patched) base = layout;
  return layout;
}
