import type { Preferences, WiringResult } from '../editor/store.ts';
import { paintSlide, slideCamera } from './slide.ts';

/** Twice the size is sharp on a projector, as far as every browser's canvas can be that large. */
const LONGEST_SIDE = 4096;

export function writePng(wired: WiringResult, preferences: Preferences): Promise<Blob> {
  const camera = slideCamera(wired);
  const ratio = Math.min(2, LONGEST_SIDE / Math.max(camera.width, camera.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: camera.width * ratio,
    height: camera.height * ratio,
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(ratio, ratio);
  paintSlide(context, camera, wired, preferences);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The browser made no image.')))),
  );
}
