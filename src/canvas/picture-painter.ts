import { areaOf, type Box, boxBetween, clamp, inflate, overlaps } from '../core/model/geometry.ts';
import { boxToScreen, type Camera, screenPoint, toWorld, visibleBox } from '../editor/camera.ts';
import { LabelBoard } from '../editor/picture/label-board.ts';
import { type Label, layOutLabels, type Picture } from '../editor/picture/labels.ts';
import { blocksInView } from '../editor/picture/scene.ts';
import { STRUCTURE_OVERLAYS } from '../editor/store.ts';
import { changedArea } from './changed-area.ts';
import { paintBlocks } from './paint/blocks.ts';
import { paintLabels } from './paint/labels.ts';
import { measureText, Pen } from './paint/pen.ts';
import { PAINTERS } from './paint/picture.ts';
import type { Palette } from './palette.ts';

/** With up to so many blocks in view, the whole picture is painted for every frame. */
const LIGHT_BLOCKS = 60;
/** With more than these, new routes wait until the pointer rests. */
const MOST_REWIRED_BLOCKS = 300;
/** A dense picture is painted afresh once it has been left alone this long, in slices of at most about this long. */
const [REST_MILLISECONDS, SLICE_MILLISECONDS] = [100, 10];
/** Room round what has changed, for the bands, arrows and labels that go with it. */
const PATCH_PIXELS = 24;

/** Overlays that any edit may change all over. A patch shows them as they were, like the rest of the canvas. */
const OF_THE_WHOLE = new Set<string>(STRUCTURE_OVERLAYS);

export interface Scene {
  picture: Picture;
  palette: Palette;
  inGesture: boolean;
}

export interface PainterEvents {
  /** Asks for `draw` to be called in the next frame. */
  redraw(): void;
  /** The channels of the picture are on the canvas. If it is `whole`, so is all else. */
  onPainted(picture: Picture, whole: boolean): void;
  /** `labelsOf` gives other labels for a dense picture than it did. */
  onNewLabels(): void;
}

const sameKeys = (a: Picture, b: Picture, keys: (keyof Picture)[]): boolean => keys.every((key) => a[key] === b[key]);
const sameStyle = (a: Scene, b: Scene): boolean =>
  a.palette === b.palette && sameKeys(a.picture, b.picture, ['preferences', 'presenting']);
const sameContent = (a: Scene, b: Scene): boolean =>
  sameStyle(a, b) && sameKeys(a.picture, b.picture, ['floorplan', 'laidOut', 'wired', 'slate']);

const sizeOf = ({ canvas }: CanvasRenderingContext2D): string => `${canvas.width} ${canvas.height}`;
const countInView = ({ picture }: Scene): number => blocksInView(picture.floorplan.blocks, picture.camera).length;
const isLight = (scene: Scene): boolean => countInView(scene) <= LIGHT_BLOCKS;

/** Whether a change is all over the picture, and cannot wait: another drawing or style, a step of Explain, or new routes in a drag. */
function needsAll(before: Scene, scene: Scene): boolean {
  const [was, is] = [before.picture, scene.picture];
  if (!sameStyle(before, scene) || was.slate !== is.slate || !was.laidOut !== !is.laidOut) return true;
  return scene.inGesture && was.wired !== is.wired && countInView(scene) <= MOST_REWIRED_BLOCKS;
}

function clear(context: CanvasRenderingContext2D, [left, top, right, bottom]: Box): void {
  context.clearRect(left, top, right - left, bottom - top);
}

/** Runs a painter, and leaves the context as it was. */
function paintOn(
  context: CanvasRenderingContext2D,
  { picture, palette }: Scene,
  paint: (pen: Pen, picture: Picture) => void,
): void {
  context.save();
  paint(new Pen(context, picture.camera, palette), picture);
  context.restore();
}

/**
 * Keeps a canvas up with a picture. A dense one would take several frames to paint, so an edit repaints only what it
 * changed, and panning and zooming move a copy. When things rest, the whole is painted behind the scenes.
 */
export class PicturePainter {
  private readonly events: PainterEvents;
  /** What the canvas shows, whether all of it does, and its size then. */
  private shown: { scene: Scene; whole: boolean; size: string } | null = null;
  private laidOut = { scene: null as Scene | null, board: new LabelBoard(), labels: [] as Label[] };
  /** The canvas as it was when the view began to move. */
  private readonly copy = { canvas: document.createElement('canvas'), camera: null as Camera | null };
  private readonly buffer = document.createElement('canvas');
  private job: { scene: Scene; painters: (typeof PAINTERS)[string][] } | null = null;
  private restTimer: number | undefined;
  private hasRested = false;

  constructor(events: PainterEvents) {
    this.events = events;
  }

  /** The labels on the canvas. Those of a dense picture are as of its last whole painting. */
  labelsOf(scene: Scene): Label[] {
    if (isLight(scene)) return this.layOut(scene);
    return this.laidOut.scene?.picture.camera === scene.picture.camera ? this.laidOut.labels : [];
  }

  /** For when the canvas has been wiped. */
  forget(): void {
    this.shown = null;
  }

  draw(context: CanvasRenderingContext2D, scene: Scene): void {
    const { shown } = this;
    const size = sizeOf(context);
    const before = shown?.size === size ? shown.scene : null;
    const moved = before?.picture.camera !== scene.picture.camera;
    if (before && !moved && sameContent(before, scene)) {
      if (this.hasRested && !shown?.whole) this.work(context, scene);
      return;
    }
    this.job = null;
    if (!before || isLight(scene) || needsAll(before, scene)) {
      this.finish(context, scene, () => {
        for (const paint of Object.values(PAINTERS)) paintOn(context, scene, paint);
      });
      return;
    }
    if (moved) this.move(context, before.picture.camera, scene);
    else this.patch(context, changedArea(before.picture, scene.picture), scene);
    this.shown = { scene, whole: false, size };
    this.hasRested = false;
    clearTimeout(this.restTimer);
    this.restTimer = window.setTimeout(
      () => {
        this.hasRested = true;
        this.events.redraw();
      },
      moved || scene.inGesture ? REST_MILLISECONDS : 0,
    );
  }

  /** Labels keep their places from frame to frame, and start afresh at another zoom. */
  private boardFor({ picture }: Scene): LabelBoard {
    const { scene, board } = this.laidOut;
    return new LabelBoard(scene?.picture.camera.scale === picture.camera.scale ? board.choices : undefined);
  }

  private layOut(scene: Scene): Label[] {
    if (this.laidOut.scene !== scene) {
      const board = this.boardFor(scene);
      this.laidOut = { scene, board, labels: layOutLabels(scene.picture, board, measureText, scene.inGesture) };
    }
    return this.laidOut.labels;
  }

  private finish(context: CanvasRenderingContext2D, scene: Scene, paintShapes: () => void): void {
    const { width, height } = scene.picture.camera;
    clear(context, [0, 0, width, height]);
    paintShapes();
    paintOn(context, scene, (pen, picture) => paintLabels(pen, picture, this.layOut(scene)));
    this.shown = { scene, whole: true, size: sizeOf(context) };
    this.copy.camera = null;
    this.job = null;
    this.events.onPainted(scene.picture, true);
    if (!isLight(scene)) this.events.onNewLabels();
  }

  /** One slice of painting the whole picture. */
  private work(context: CanvasRenderingContext2D, scene: Scene): void {
    const { buffer } = this;
    const hidden = buffer.getContext('2d') as CanvasRenderingContext2D;
    if (!this.job) {
      Object.assign(buffer, { width: context.canvas.width, height: context.canvas.height });
      hidden.setTransform(context.getTransform());
      this.job = { scene, painters: [...Object.values(PAINTERS), () => this.layOut(scene)] };
    }
    const { painters } = this.job;
    if (!painters.length) {
      const { width, height } = scene.picture.camera;
      this.finish(context, this.job.scene, () => context.drawImage(buffer, 0, 0, width, height));
      return;
    }
    for (const start = performance.now(); painters.length && performance.now() - start < SLICE_MILLISECONDS; ) {
      paintOn(hidden, scene, painters.shift() as (typeof painters)[number]);
      // A canvas puts off its painting until it is read, which would bring all slices together again.
      context.drawImage(buffer, 0, 0, 1, 1, -1, -1, 1, 1);
    }
    this.events.redraw();
  }

  /** Shows the copy where it now belongs, and bare blocks round it. */
  private move(context: CanvasRenderingContext2D, from: Camera, scene: Scene): void {
    const { copy } = this;
    const { camera } = scene.picture;
    if (!copy.camera) {
      Object.assign(copy.canvas, { width: context.canvas.width, height: context.canvas.height });
      copy.canvas.getContext('2d')?.drawImage(context.canvas, 0, 0);
      copy.camera = from;
    }
    const [left, top, right, bottom] = boxToScreen(camera, visibleBox(copy.camera)).map(Math.round);
    const { width, height } = camera;
    clear(context, [0, 0, width, height]);
    const strips: Box[] = [
      [0, 0, left, height],
      [right, 0, width, height],
      [left, 0, right, top],
      [left, bottom, right, height],
    ];
    for (const strip of strips) this.within(context, strip, scene, (part) => paintOn(context, part, paintBlocks));
    context.imageSmoothingEnabled = false;
    context.drawImage(copy.canvas, left, top, right - left, bottom - top);
  }

  private patch(context: CanvasRenderingContext2D, changed: Box | null, scene: Scene): void {
    if (changed) {
      this.copy.camera = null;
      this.within(context, inflate(boxToScreen(scene.picture.camera, changed), PATCH_PIXELS), scene, (part) => {
        const { laidOut } = (this.laidOut.scene ?? scene).picture;
        const asBefore = { ...part, picture: { ...part.picture, laidOut } };
        for (const [name, paint] of Object.entries(PAINTERS))
          paintOn(context, OF_THE_WHOLE.has(name) ? asBefore : part, paint);
        this.patchLabels(context, part, scene.picture.camera);
      });
    }
    this.events.onPainted(scene.picture, false);
  }

  /** Names follow their blocks. Other labels stay as they were, or old and new numbers would meet at the patch's edge. */
  private patchLabels(context: CanvasRenderingContext2D, part: Scene, camera: Camera): void {
    const fresh = layOutLabels(part.picture, this.boardFor(part), measureText, part.inGesture);
    const { scene, labels } = this.laidOut;
    const isName = ({ kind }: Label): boolean => kind === 'name' || kind === 'note';
    paintOn(context, part, (pen, picture) => paintLabels(pen, picture, fresh.filter(isName)));
    if (scene?.picture.camera !== camera) return;
    const window = boxToScreen(camera, part.picture.camera.window ?? visibleBox(camera));
    const kept = labels.filter((label) => !isName(label) && overlaps(inflate(label.box, PATCH_PIXELS), window));
    paintOn(context, scene, (pen, picture) => paintLabels(pen, picture, kept));
  }

  /** Clears a box of the screen, and has `paint` fill it from a scene that leaves out all that is far from it. */
  private within(context: CanvasRenderingContext2D, area: Box, scene: Scene, paint: (part: Scene) => void): void {
    const { camera } = scene.picture;
    const box = area.map((edge, side) => clamp(Math.round(edge), 0, side & 1 ? camera.height : camera.width)) as Box;
    if (box[2] <= box[0] || areaOf(box) <= 0) return;
    const window = boxBetween(
      toWorld(camera, screenPoint(box[0], box[1])),
      toWorld(camera, screenPoint(box[2], box[3])),
    );
    context.save();
    context.beginPath();
    context.rect(box[0], box[1], box[2] - box[0], box[3] - box[1]);
    context.clip();
    clear(context, box);
    paint({ ...scene, picture: { ...scene.picture, camera: { ...camera, window } } });
    context.restore();
  }
}
