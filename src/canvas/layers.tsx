import type Konva from 'konva';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { useShallow } from 'zustand/react/shallow';
import { shallow } from 'zustand/shallow';
import { useApp, useEditorState } from '../editor/context.ts';
import { type EditorState, isDark, isInGesture } from '../editor/store.ts';
import { slateOf } from '../editor/study/slate.ts';
import { InteractivePainter } from './interactive-painter.ts';
import { paintGrid } from './paint/grid.ts';
import { Pen } from './paint/pen.ts';
import { paletteFor } from './palette.ts';
import { PicturePainter, type Scene } from './picture-painter.ts';

/** It stays the very same for as long as its parts do. */
function sceneOf(state: EditorState, last?: Scene): Scene {
  const { floorplan, laidOut, wired, camera, preferences, presenting } = state;
  const slate = slateOf(state);
  const picture = {
    floorplan,
    camera,
    preferences,
    presenting,
    slate,
    ...(slate ? { laidOut: null, wired: null } : { laidOut, wired }),
  };
  const scene = {
    picture: last && shallow(last.picture, picture) ? last.picture : picture,
    palette: paletteFor(isDark(state)),
    inGesture: isInGesture(state),
  };
  return last && shallow(last, scene) ? last : scene;
}

/** Konva reads the pixel ratio once, but it changes with the browser's zoom and from one screen to another. */
function followPixelRatio(stage: Konva.Stage, onChange: () => void): () => void {
  let query: MediaQueryList;
  const update = (): void => {
    for (const layer of stage.getLayers()) layer.getCanvas().setPixelRatio(devicePixelRatio);
    onChange();
    stage.batchDraw();
    query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', update, { once: true });
  };
  update();
  return () => query.removeEventListener('change', update);
}

/** Three layers of one shape each. They follow the store by themselves, so an edit costs no rendering by React. */
export function Layers(): ReactNode {
  const { editor, onOverlayDrawn, onWiringDrawn } = useApp();
  const [width, height] = useEditorState(useShallow(({ camera }) => [camera.width, camera.height]));
  const stage = useRef<Konva.Stage>(null);
  const scene = useRef(sceneOf(editor.getState()));
  const painter = useMemo(
    () =>
      new PicturePainter({
        redraw: () => stage.current?.getLayers()[1].batchDraw(),
        onPainted({ laidOut, slate, wired }, isWired) {
          const drawn = laidOut ?? slate?.laidOut;
          if (drawn) onOverlayDrawn(drawn.floorplan);
          if (isWired && wired) onWiringDrawn(wired.floorplan);
        },
        onNewLabels: () => stage.current?.getLayers()[2].batchDraw(),
      }),
    [onOverlayDrawn, onWiringDrawn],
  );

  const highlighter = useMemo(() => new InteractivePainter(), []);

  useEffect(() => {
    const forget = (): void => {
      painter.forget();
      highlighter.forget();
    };
    return stage.current ? followPixelRatio(stage.current, forget) : undefined;
  }, [painter, highlighter]);
  useEffect(() => {
    const follow = (state: EditorState): void => {
      const [grid, picture, interactive] = stage.current?.getLayers() ?? [];
      const [was, is] = [scene.current, sceneOf(state, scene.current)];
      scene.current = is;
      if (
        was.picture.camera !== state.camera ||
        was.palette !== is.palette ||
        was.picture.floorplan.grid !== state.floorplan.grid
      )
        grid?.batchDraw();
      if (was !== is) picture?.batchDraw();
      interactive?.batchDraw();
    };
    follow(editor.getState());
    return editor.subscribe(follow);
  }, [editor]);

  const paintBackdrop = ({ _context: context }: Konva.Context): void => {
    const { picture, palette } = scene.current;
    paintGrid(new Pen(context, picture.camera, palette), picture.floorplan.grid);
  };
  const paintInteractive = ({ _context: context }: Konva.Context): void =>
    highlighter.draw(context, editor.getState(), scene.current, painter.labelsOf(scene.current));
  return (
    <Stage ref={stage} width={Math.max(1, width)} height={Math.max(1, height)} listening={false}>
      <Layer listening={false}>
        <Shape sceneFunc={paintBackdrop} />
      </Layer>
      <Layer listening={false} clearBeforeDraw={false}>
        <Shape sceneFunc={(context) => painter.draw(context._context, scene.current)} />
      </Layer>
      <Layer listening={false} clearBeforeDraw={false}>
        <Shape sceneFunc={paintInteractive} />
      </Layer>
    </Stage>
  );
}
