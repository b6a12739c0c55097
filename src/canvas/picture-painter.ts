import { areaOf, type Box, clamp, inflate, overlaps } from '../core/model/geometry.ts';
import { boxToScreen, type Camera, visibleBox, windowed } from '../editor/camera.ts';
import { changesOf } from '../editor/picture/changes.ts';
import { LabelBoard } from '../editor/picture/label-board.ts';
import { isProvisional, type Label, layOutLabels, type Picture } from '../editor/picture/labels.ts';
import { showsOnlyLoads } from '../editor/picture/loads.ts';
import { relabel } from '../editor/picture/relabel.ts';
import { blocksInView } from '../editor/picture/scene.ts';
import { STRUCTURE_OVERLAYS } from '../editor/store.ts';
import { paintBlocks } from './paint/blocks.ts';
import { paintAllLabels, paintLabels, paintNumbers } from './paint/labels.ts';
import { measureText, Pen } from './paint/pen.ts';
import { PAINTERS } from './paint/picture.ts';
import type { Palette } from './palette.ts';

/** With up to so many blocks in view, the whole picture is painted for every frame. */
const LIGHT_BLOCKS = 60;
/** With more than these, new routes and the provisional look wait until the pointer rests. */
const MOST_REWIRED_BLOCKS = 300;
/** A dense picture is painted afresh once it has been left alone this long, in slices that end with the first painter past this time. */
const [REST_MILLISECONDS, SLICE_MILLISECONDS] = [100, 4];
/** How far a label's paint may reach beyond its box. */
const LABEL_BLEED = 12;

type Painter = (pen: Pen, picture: Picture) => void;

const SHAPES = Object.entries(PAINTERS);
/** Overlays that any edit may change all over. */
const OF_THE_WHOLE = new Set<string>(STRUCTURE_OVERLAYS);

export interface Scene {
  picture: Picture;
  palette: Palette;
  inGesture: boolean;
}

interface Labelling {
  scene: Scene | null;
  board: LabelBoard;
  labels: Label[];
}

export interface PainterEvents {
  /** Asks for `draw` to be called in the next frame. */
  redraw(): void;
  /** The channels of the picture are on the canvas. With `isWired`, so are its routes and pins. */
  onPainted(picture: Picture, isWired: boolean): void;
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

const followsWiring = (scene: Scene): boolean => scene.inGesture && countInView(scene) <= MOST_REWIRED_BLOCKS;
const hasOnlyLoads = (...pictures: Picture[]): boolean => pictures.every(showsOnlyLoads);

/**
 * Whether a change is all over the picture, and cannot wait: another drawing or style, a step of Explain, other channels
 * that bend, or in a drag new wires or bands that turn provisional.
 */
function needsAll(before: Scene, scene: Scene): boolean {
  const [was, is] = [before.picture, scene.picture];
  if (!sameStyle(before, scene) || was.slate !== is.slate || !was.laidOut !== !is.laidOut) return true;
  if (was.laidOut?.layout.shaping !== is.laidOut?.layout.shaping) return true;
  const isRewired = was.wired !== is.wired && is.floorplan.nets.length > 0 && !hasOnlyLoads(was, is);
  return (isRewired || isProvisional(was) !== isProvisional(is)) && followsWiring(scene);
}

function clear(context: CanvasRenderingContext2D, [left, top, right, bottom]: Box): void {
  context.clearRect(left, top, right - left, bottom - top);
}

/** Runs a painter, and leaves the context as it was. */
function paintOn(context: CanvasRenderingContext2D, { picture, palette }: Scene, paint: Painter): void {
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
  /** The labels on the canvas, and the scene of the last whole painting. */
  private labelling: Labelling = { scene: null, board: new LabelBoard(), labels: [] };
  /** The canvas as it was when the view began to move. */
  private readonly copy = { canvas: document.createElement('canvas'), camera: null as Camera | null };
  private readonly buffer = document.createElement('canvas');
  private job: { scene: Scene; labelling: Labelling; painters: Painter[] } | null = null;
  private restTimer: number | undefined;
  private hasRested = false;

  constructor(events: PainterEvents) {
    this.events = events;
  }

  /** The labels on the canvas. A dense picture has none while the view moves. */
  labelsOf(scene: Scene): Label[] {
    if (isLight(scene)) return this.labellingOf(scene).labels;
    return this.labelling.scene?.picture.camera === scene.picture.camera ? this.labelling.labels : [];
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
    // A moved copy cannot be patched, since its labels are not where they would be laid out.
    const isCopy = this.labelling.scene?.picture.camera !== scene.picture.camera;
    const editsCopy = isCopy && !moved && !sameKeys(before.picture, scene.picture, ['floorplan', 'laidOut']);
    if (!before || isLight(scene) || editsCopy || needsAll(before, scene)) {
      this.finish(context, scene, this.labellingOf(scene), () => {
        for (const paint of Object.values(PAINTERS)) paintOn(context, scene, paint);
      });
      return;
    }
    if (moved) this.move(context, before.picture.camera, scene);
    else if (!isCopy) this.patch(context, before, scene);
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
    const { scene, board } = this.labelling;
    return new LabelBoard(scene?.picture.camera.scale === picture.camera.scale ? board.choices : undefined);
  }

  private labellingOf(scene: Scene): Labelling {
    if (this.labelling.scene === scene) return this.labelling;
    const board = this.boardFor(scene);
    return { scene, board, labels: layOutLabels(scene.picture, board, measureText, scene.inGesture) };
  }

  private finish(context: CanvasRenderingContext2D, scene: Scene, labelling: Labelling, paintShapes: () => void): void {
    const { width, height } = scene.picture.camera;
    clear(context, [0, 0, width, height]);
    paintShapes();
    paintOn(context, scene, (pen, picture) => paintAllLabels(pen, picture, labelling.labels));
    this.labelling = labelling;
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
    const start = performance.now();
    if (!this.job) {
      Object.assign(buffer, { width: context.canvas.width, height: context.canvas.height });
      hidden.setTransform(context.getTransform());
      this.job = { scene, labelling: this.labellingOf(scene), painters: Object.values(PAINTERS) };
    }
    const { painters, labelling } = this.job;
    if (!painters.length) {
      const { width, height } = scene.picture.camera;
      this.finish(context, this.job.scene, labelling, () => context.drawImage(buffer, 0, 0, width, height));
      return;
    }
    while (painters.length && performance.now() - start < SLICE_MILLISECONDS) {
      paintOn(hidden, scene, painters.shift() as Painter);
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
    for (const strip of strips) this.within(context, strip, scene, paintBlocks);
    context.imageSmoothingEnabled = false;
    context.drawImage(copy.canvas, left, top, right - left, bottom - top);
  }

  /** Repaints what an edit changed. Whatever an edit may change all over stays as it was. */
  private patch(context: CanvasRenderingContext2D, before: Scene, scene: Scene): void {
    const last = this.labelling.scene ?? scene;
    const isRewired =
      last.picture.wired !== scene.picture.wired && followsWiring(scene) && hasOnlyLoads(last.picture, scene.picture);
    const painted = isRewired ? { ...last, picture: { ...last.picture, wired: scene.picture.wired } } : last;
    const { wired, laidOut } = painted.picture;
    const patched = { ...scene, picture: { ...scene.picture, wired, provisional: isProvisional(painted.picture) } };
    const board = this.boardFor(scene);

    const changes = changesOf({ ...before.picture, wired: last.picture.wired }, patched.picture);
    const { labels, windows, renumbered, widened } = relabel(
      this.labelling.labels,
      patched.picture,
      changes,
      board,
      measureText,
    );
    this.labelling = { scene: painted, board, labels };
    this.copy.camera = null;
    paintOn(context, patched, (pen, picture) => {
      paintNumbers(pen, picture, renumbered);
      paintLabels(pen, picture, widened);
    });
    for (const window of windows) {
      this.within(context, window, patched, (pen, part) => {
        const reach = inflate(window, LABEL_BLEED);
        const near = labels.filter(({ box }) => overlaps(box, reach));
        const asBefore = { ...part, laidOut };
        for (const [name, paint] of SHAPES) paint(pen, OF_THE_WHOLE.has(name) ? asBefore : part);
        paintAllLabels(pen, part, near);
      });
    }
    this.events.onPainted(scene.picture, isRewired);
  }

  /** Clears a box of the screen, and has `paint` fill it from a scene that leaves out all that is far from it. */
  private within(context: CanvasRenderingContext2D, area: Box, scene: Scene, paint: Painter): void {
    const { camera } = scene.picture;
    const box = area.map((edge, side) => clamp(Math.round(edge), 0, side & 1 ? camera.height : camera.width)) as Box;
    if (box[2] <= box[0] || areaOf(box) <= 0) return;
    const part = { ...scene.picture, camera: windowed(camera, box) };
    const pen = new Pen(context, part.camera, scene.palette);
    pen.within([box], () => {
      clear(context, inflate(box, 2));
      paint(pen, part);
    });
  }
}
