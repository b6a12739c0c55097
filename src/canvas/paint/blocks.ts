import type { Block } from '../../core/model/floorplan.ts';
import { boxAt, boxOf, contains } from '../../core/model/geometry.ts';
import { shifted } from '../../editor/edits/blocks.ts';
import { detailIn, type Picture } from '../../editor/picture/labels.ts';
import { areaOf, blocksInView, showsPins } from '../../editor/picture/scene.ts';
import type { Pen } from './pen.ts';

function traceBlock(pen: Pen, block: Block): void {
  if (!block.shape) pen.box(pen.boxAt(boxOf(block)));
  else pen.line([...block.shape, block.shape[0]].map((corner) => pen.at(shifted(corner, block))));
}

function paintLock(pen: Pen, block: Block): void {
  const [left, top, right, bottom] = pen.boxAt(boxOf(block));
  if (right - left < 28 || bottom - top < 28) return;
  const [x, y] = [right - 12, top + 12];
  pen.draw({ stroke: pen.palette.faintInk, width: 1.4 }, () =>
    pen.arc({ x, y: y - 1.5 }, 2.6, Math.PI * 0.85, Math.PI * 0.15),
  );
  pen.draw({ fill: pen.palette.faintInk }, () => pen.box([x - 4.5, y - 1, x + 4.5, y + 6], 1.5));
}

export function paintBlocks(pen: Pen, { floorplan, laidOut, camera }: Picture): void {
  const { palette } = pen;
  const blocks = blocksInView(floorplan.blocks, camera);
  pen.draw({ fill: palette.block, stroke: palette.blockEdge }, () => {
    for (const block of blocks) traceBlock(pen, block);
  });
  const overlapping = new Set(laidOut?.layout.overlaps.flat().map((block) => laidOut.floorplan.blocks[block].name));
  for (const block of blocks) {
    // One at a time, so that the shared area comes out darker.
    if (overlapping.has(block.name))
      pen.draw({ fill: palette.alarmWash, stroke: palette.alarm }, () => traceBlock(pen, block));
    if (block.locked) paintLock(pen, block);
  }
}

/** The pins on the blocks, and the pads. */
export function paintTerminals(pen: Pen, picture: Picture): void {
  const { floorplan, camera } = picture;
  const { palette } = pen;
  const { roomy } = detailIn(picture);
  pen.draw(roomy ? { fill: palette.pin, stroke: palette.ink, width: 1.25 } : { fill: palette.faintInk }, () => {
    for (const block of blocksInView(floorplan.blocks, camera)) {
      if (block.pins && showsPins(block, camera.scale))
        for (const pin of block.pins) pen.dot(pen.at(shifted(pin, block)), roomy ? 3 : 1.25);
    }
  });
  const area = areaOf(camera);
  const half = floorplan.pads.length > 50 ? Math.max(1.5, Math.min(5, (floorplan.trackPitch * camera.scale) / 2)) : 5;
  pen.draw(
    { fill: palette.block, stroke: half < 5 ? palette.blockEdge : palette.ink, width: half < 5 ? 1 : 1.25 },
    () => {
      for (const pad of floorplan.pads) if (contains(area, boxAt(pad))) pen.square(pen.at(pad), half);
    },
  );
}
