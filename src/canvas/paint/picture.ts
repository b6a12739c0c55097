import type { Picture } from '../../editor/picture/labels.ts';
import { paintArrows } from './arrows.ts';
import { paintBlocks, paintTerminals } from './blocks.ts';
import { paintOutline } from './grid.ts';
import type { Pen } from './pen.ts';
import { paintRegions, paintSpace } from './regions.ts';
import { paintShaped } from './shaped.ts';
import { paintSlate } from './slate.ts';
import { paintChannelGraph, paintCongestion, paintWidths } from './space.ts';
import { paintComponentGraph, paintComponents, paintHierarchy } from './structure.ts';
import { paintLoads, paintWires } from './wires.ts';

/** All that lies under the labels, from the bottom up. The canvas and the exported pictures both use it. */
export const PAINTERS: Record<string, (pen: Pen, picture: Picture) => void> = {
  space: paintSpace,
  blocks: paintBlocks,
  channels: (pen, picture) => paintRegions(pen, picture, 'channels'),
  loads: paintLoads,
  switchboxes: (pen, picture) => paintRegions(pen, picture, 'switchboxes'),
  slate: paintSlate,
  shaped: paintShaped,
  outline: paintOutline,
  congestion: paintCongestion,
  widths: paintWidths,
  channelGraph: paintChannelGraph,
  hierarchy: paintHierarchy,
  components: paintComponents,
  wires: paintWires,
  terminals: paintTerminals,
  arrows: paintArrows,
  componentGraph: paintComponentGraph,
};
