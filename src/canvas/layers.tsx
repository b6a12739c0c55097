import type Konva from 'konva';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { useShallow } from 'zustand/react/shallow';
import { useApp, useEditorState } from '../editor/context.ts';
import { LabelBoard } from '../editor/picture/label-board.ts';
import { type Label, layOutLabels, type Picture } from '../editor/picture/labels.ts';
import { isDark, isInGesture } from '../editor/store.ts';
import { slateOf } from '../editor/study/slate.ts';
import { paintFeedback, paintGuides } from './paint/feedback.ts';
import { paintGrid, paintRulers } from './paint/grid.ts';
import {
  paintHandles,
  paintHover,
  paintLitNames,
  paintSelection,
  paintSlots,
  uncoverLabels,
} from './paint/highlights.ts';
import { paintLabels } from './paint/labels.ts';
import { measureText, Pen } from './paint/pen.ts';
import { PAINTERS } from './paint/picture.ts';
import { paintHeatScale } from './paint/space.ts';
import { paletteFor } from './palette.ts';

/** On a narrower canvas the heat map's scale stands above the zoom buttons. */
const NARROW_PIXELS = 640;
const TOOLBAR_PIXELS = 48;

/** One Konva shape that paints many things. Its layer is redrawn whenever it renders. */
function Painting({ name, paint }: { name: string; paint(pen: Pen): void }): ReactNode {
  const camera = useEditorState((state) => state.camera);
  const palette = paletteFor(useEditorState(isDark));
  return <Shape name={name} sceneFunc={(context) => paint(new Pen(context._context, camera, palette))} />;
}

function GridLayer(): ReactNode {
  const grid = useEditorState(({ floorplan }) => floorplan.grid);
  return (
    <Layer listening={false}>
      <Painting name="grid" paint={(pen) => paintGrid(pen, grid)} />
    </Layer>
  );
}

function PictureLayer({ picture, labels }: { picture: Picture; labels: Label[] }): ReactNode {
  const { onOverlayDrawn, onWiringDrawn } = useApp();
  return (
    <Layer listening={false}>
      {Object.entries(PAINTERS).map(([name, paint]) => (
        <Painting key={name} name={name} paint={(pen) => paint(pen, picture)} />
      ))}
      <Painting
        name="labels"
        paint={(pen) => {
          paintLabels(pen, picture, labels);
          paintHeatScale(pen, picture, picture.camera.width < NARROW_PIXELS ? TOOLBAR_PIXELS : 0);
          const drawn = picture.laidOut ?? picture.slate?.laidOut;
          if (drawn) onOverlayDrawn(drawn.floorplan);
          if (picture.wired) onWiringDrawn(picture.wired.floorplan);
        }}
      />
    </Layer>
  );
}

/** What follows the pointer. It has a layer of its own, so that hovering does not redraw the floorplan. */
function InteractiveLayer({ labels }: { labels: Label[] }): ReactNode {
  const state = useEditorState((all) => all);
  return (
    <Layer listening={false}>
      <Painting name="selection" paint={(pen) => paintSelection(pen, state)} />
      <Painting name="hover" paint={(pen) => paintHover(pen, state)} />
      <Painting name="guides" paint={(pen) => paintGuides(pen, state)} />
      <Painting name="uncover" paint={(pen) => uncoverLabels(pen, state, labels)} />
      <Painting name="names" paint={(pen) => paintLitNames(pen, state, labels)} />
      <Painting name="slots" paint={(pen) => paintSlots(pen, state, labels)} />
      <Painting name="handles" paint={(pen) => paintHandles(pen, state)} />
      <Painting name="feedback" paint={(pen) => paintFeedback(pen, state, labels)} />
      {state.preferences.rulers && !state.presenting && (
        <Painting name="rulers" paint={(pen) => paintRulers(pen, state)} />
      )}
    </Layer>
  );
}

/** Labels keep their places from frame to frame, and start afresh at another zoom. */
function useLabels(picture: Picture): Label[] {
  const inGesture = useEditorState(isInGesture);
  const last = useRef({ scale: 0, board: new LabelBoard() });
  return useMemo(() => {
    const board = new LabelBoard(last.current.scale === picture.camera.scale ? last.current.board.choices : undefined);
    last.current = { scale: picture.camera.scale, board };
    return layOutLabels(picture, board, measureText, inGesture);
  }, [picture, inGesture]);
}

function FloorplanLayers(): ReactNode {
  const picture = useEditorState(
    useShallow((state): Picture => {
      const { floorplan, laidOut, wired, camera, preferences, presenting } = state;
      const slate = slateOf(state);
      return {
        floorplan,
        camera,
        preferences,
        presenting,
        slate,
        ...(slate ? { laidOut: null, wired: null } : { laidOut, wired }),
      };
    }),
  );
  const labels = useLabels(picture);
  return (
    <>
      <PictureLayer picture={picture} labels={labels} />
      <InteractiveLayer labels={labels} />
    </>
  );
}

/** Konva reads the pixel ratio once, but it changes with the browser's zoom and from one screen to another. */
function followPixelRatio(stage: Konva.Stage): () => void {
  let query: MediaQueryList;
  const update = (): void => {
    for (const layer of stage.getLayers()) layer.getCanvas().setPixelRatio(devicePixelRatio);
    stage.batchDraw();
    query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', update, { once: true });
  };
  update();
  return () => query.removeEventListener('change', update);
}

export function Layers(): ReactNode {
  const [width, height] = useEditorState(useShallow(({ camera }) => [camera.width, camera.height]));
  const stage = useRef<Konva.Stage>(null);
  useEffect(() => (stage.current ? followPixelRatio(stage.current) : undefined), []);
  return (
    <Stage ref={stage} width={Math.max(1, width)} height={Math.max(1, height)} listening={false}>
      <GridLayer />
      <FloorplanLayers />
    </Stage>
  );
}
