import { boxOf, inflate, overlaps, pointOn } from '../../core/model/geometry.ts';
import { joinRuns } from '../../core/routing/route.ts';
import { shifted } from '../../editor/edits/blocks.ts';
import { findPin } from '../../editor/edits/pins.ts';
import { resizableBox } from '../../editor/hit-test.ts';
import type { Label } from '../../editor/picture/labels.ts';
import { pinRowBox } from '../../editor/picture/pin-rows.ts';
import { junctionsInView, wiresInView } from '../../editor/picture/scene.ts';
import { shapedBandOf } from '../../editor/picture/shaped.ts';
import { linesOf } from '../../editor/picture/space.ts';
import { pinRowsOf, wireOf, wireOnCentreLines } from '../../editor/picture/wires.ts';
import {
  blocksOf,
  countItems,
  findRegion,
  hasSelection,
  type Items,
  type PinRef,
  padsOf,
} from '../../editor/selection.ts';
import type { EditorState, WiringResult } from '../../editor/store.ts';
import { slateOf } from '../../editor/study/slate.ts';
import { pointedSpot, standingSpot } from '../../editor/study/spots.ts';
import { paintPin } from './labels.ts';
import type { Pen } from './pen.ts';
import { traceBand } from './shaped.ts';
import { paintSpot, paintSpotNames } from './spots.ts';
import { Tags } from './tags.ts';
import { traceWire } from './wires.ts';

function lightItems(pen: Pen, { floorplan }: EditorState, items: Items, width: number): void {
  pen.draw({ stroke: pen.palette.accent, width }, () => {
    for (const block of blocksOf(floorplan, items)) pen.box(pen.boxAt(boxOf(block)));
    for (const pad of padsOf(floorplan, items)) pen.square(pen.at(pad), 8);
  });
}

function lightPin(pen: Pen, { floorplan }: EditorState, ref: PinRef | undefined): void {
  const found = findPin(floorplan, ref);
  if (found)
    pen.draw({ fill: pen.palette.accent, stroke: pen.palette.pin, width: 1.5 }, () =>
      pen.dot(pen.at(shifted(found.pin, found.block)), 5.5),
    );
}

function lightShaped(pen: Pen, { laidOut }: EditorState, index: number): void {
  if (!laidOut) return;
  const band = shapedBandOf(laidOut.layout, index, pen.camera.scale);
  // Rubbing out the inside leaves one outline round all the legs.
  pen.draw({ stroke: pen.palette.accent, width: 6 }, () => traceBand(pen, band));
  pen.context.globalCompositeOperation = 'destination-out';
  pen.draw({ fill: 'black' }, () => traceBand(pen, band));
  pen.context.globalCompositeOperation = 'source-over';
  pen.draw({ fill: pen.palette.accentWash }, () => traceBand(pen, band));
}

/** The net's slot at each junction: its own pin where the row is named, or else a tag such as "3/8". */
function lightSlots(pen: Pen, wired: WiringResult, net: number, labels: readonly Label[]): void {
  const { palette, camera } = pen;
  const named = new Set(labels.flatMap((label) => (label.kind === 'pinRow' ? label.junction : [])));
  const tags = new Tags(pen, wiresInView(wired, camera) ? labels : []);
  for (const junction of junctionsInView(wired, camera)) {
    const { order, slots, slotCount } = wired.wiring.junctions[junction];
    const place = order.indexOf(net);
    if (place < 0) continue;
    const { axis, along, positions } = pinRowsOf(wired, camera.scale)(junction);
    const at = pen.at(pointOn({ axis, at: positions[place] }, along));
    if (named.has(junction))
      paintPin(pen, wired, junction, place, { edge: palette.accent, fill: palette.accent, text: palette.onColour });
    else {
      pen.draw({ fill: palette.accent }, () => pen.dot(at, 4));
      tags.paint(`${slots[place] + 1}/${slotCount}`, [{ x: at.x + 26, y: at.y - 16 }], palette.accent);
    }
  }
}

const netIndex = (wired: WiringResult | null, name: string | undefined): number =>
  wired && name !== undefined ? wired.floorplan.nets.findIndex((net) => net.name === name) : -1;

function lightNet(pen: Pen, { wired }: EditorState, name: string | undefined): void {
  const net = netIndex(wired, name);
  if (!wired || net < 0) return;
  const wire = wiresInView(wired, pen.camera) ? wireOf(wired, net, pen.camera.scale) : wireOnCentreLines(wired, net);
  pen.context.lineCap = 'round';
  pen.draw({ stroke: pen.palette.paper, width: 6 }, () => traceWire(pen, wire));
  pen.draw({ stroke: pen.palette.accent, width: 3 }, () => traceWire(pen, wire));
  pen.context.lineCap = 'butt';
  pen.draw({ fill: pen.palette.accent, stroke: pen.palette.paper, width: 1.5 }, () => {
    for (const end of wire.ends) pen.dot(pen.at(end), 5);
  });
}

export function paintHover(pen: Pen, state: EditorState): void {
  const { hover, wired } = state;
  const pointed = pointedSpot(state);
  if (hover?.kind === 'block') lightItems(pen, state, { blocks: [hover.name], pads: [] }, 1.25);
  else if (hover?.kind === 'pad') lightItems(pen, state, { blocks: [], pads: [hover.name] }, 1.25);
  else if (hover?.kind === 'pin') lightPin(pen, state, hover);
  else if (pointed) paintSpot(pen, state.laidOut?.layout, pointed, pen.palette.accent);
  else if (hover?.kind === 'shaped') lightShaped(pen, state, hover.index);
  else if (hover?.kind === 'net') lightNet(pen, state, hover.name);
  else if (hover?.kind === 'junction' && wired?.wiring.junctions[hover.index]) {
    const box = pinRowBox(pinRowsOf(wired, pen.camera.scale)(hover.index), pen.camera.scale);
    pen.draw({ stroke: pen.palette.accent, width: 2 }, () => pen.box(inflate(pen.boxAt(box), 4), 6));
  }
}

function dotAlternatives(pen: Pen, { wired, alternatives }: EditorState): void {
  if (!wired || alternatives?.wired !== wired) return;
  const pieces = alternatives.routes.flatMap(({ runs }) => runs.map((run) => ({ ...run })));
  pen.draw({ stroke: pen.palette.accent, width: 2, dash: [2, 4] }, () => {
    for (const line of linesOf(wired, [{ runs: joinRuns(pieces), ports: [] }]))
      pen.line([line.from, line.to].map((along) => pen.at(pointOn(line, along))));
  });
}

export function paintSelection(pen: Pen, state: EditorState): void {
  const { selection, laidOut } = state;
  lightItems(pen, state, selection, 2);
  const region = findRegion(laidOut, selection.region);
  paintSpot(pen, (slateOf(state)?.laidOut ?? laidOut)?.layout, standingSpot(state), pen.palette.guide);
  if (region !== null) paintSpot(pen, laidOut?.layout, { regions: [region] }, pen.palette.accent);
  dotAlternatives(pen, state);
  lightNet(pen, state, selection.net);
  lightPin(pen, state, selection.pin);
}

/** Cuts the labels out of the lines above, so that they show from the layer below. */
export function uncoverLabels(
  pen: Pen,
  { selection, hover, feedback, explain, exercise, lesson }: EditorState,
  labels: readonly Label[],
): void {
  if (!hasSelection(selection) && !(hover ?? feedback.guides ?? explain ?? exercise ?? lesson)) return;
  const lit = inflate(pen.extent, 4);
  pen.context.globalCompositeOperation = 'destination-out';
  pen.draw({ fill: 'black' }, () => {
    for (const { kind, box } of labels)
      if ((kind === 'badge' || kind === 'pinRow') && overlaps(box, lit)) pen.box(box, 4);
  });
}

export function paintLitNames(pen: Pen, state: EditorState, labels: readonly Label[]): void {
  const slate = slateOf(state);
  const layout = (slate ? slate.laidOut : state.laidOut)?.layout;
  const spot = state.hover?.kind === 'spot' ? state.hover.spot : standingSpot(state);
  if (!layout?.shaping) paintSpotNames(pen, layout, spot, labels);
}

/** The slots of the nets that are lit. Where wires are too many to be drawn singly, all else fades behind the selected one. */
export function paintSlots(pen: Pen, { wired, selection, hover, camera }: EditorState, labels: readonly Label[]): void {
  if (!wired) return;
  const names = new Set([selection.net, hover?.kind === 'net' ? hover.name : undefined]);
  for (const net of [...names].map((name) => netIndex(wired, name))) if (net >= 0) lightSlots(pen, wired, net, labels);
  if (selection.net === undefined || wiresInView(wired, camera)) return;
  Object.assign(pen.context, { globalCompositeOperation: 'destination-over', globalAlpha: 0.55 });
  pen.draw({ fill: pen.palette.paper }, () => pen.box([0, 0, camera.width, camera.height]));
}

export function paintHandles(pen: Pen, state: EditorState): void {
  const { accent, pin } = pen.palette;
  const resizable = resizableBox(state);
  if (!resizable) return;
  const box = pen.boxAt(resizable);
  if (countItems(state.selection) > 1) pen.draw({ stroke: accent, dash: [4, 3] }, () => pen.box(box));
  pen.draw({ fill: pin, stroke: accent, width: 1.5 }, () => {
    for (const x of [box[0], box[2]]) for (const y of [box[1], box[3]]) pen.box([x - 4, y - 4, x + 4, y + 4], 2);
  });
}
