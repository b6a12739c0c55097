import { analyzeWiring } from '../core/analyze.ts';
import type { Layout, Wiring } from '../core/layout.ts';
import type { Floorplan } from '../core/model/floorplan.ts';
import type { Network } from '../core/routing/network.ts';
import { channelGraph } from '../core/space/channel-graph.ts';
import { type MeasuredRegion, measureRegions } from '../core/space/critical-regions.ts';

/** The wiring, with what the overlays of routing space show if they were switched on. That is too slow to work out between frames. */
export interface ShownWiring extends Wiring {
  critical?: MeasuredRegion[];
  channelGraph?: Network;
}

export function wireChip(
  floorplan: Floorplan,
  layout: Layout,
  wanted: { quick: boolean; widths: boolean; channelGraph: boolean },
): ShownWiring {
  const wiring = analyzeWiring(floorplan, layout, { quick: wanted.quick });
  const hasGraph = wanted.channelGraph && floorplan.blocks.length > 0 && !layout.channelGraph;
  return {
    ...wiring,
    critical: wanted.widths ? measureRegions(floorplan, layout, wiring.loads) : undefined,
    channelGraph: hasGraph ? channelGraph(floorplan.blocks, layout.bounds) : undefined,
  };
}
