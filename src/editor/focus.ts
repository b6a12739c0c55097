export const CANVAS_ID = 'canvas';

export const focusCanvas = (): void => document.getElementById(CANVAS_ID)?.focus({ preventScroll: true });

/** For a menu or dialog that closes: the keys go back to the canvas, unless a command has put the focus elsewhere. */
export function returnToCanvas(event: Event): void {
  event.preventDefault();
  if (document.activeElement === document.body) focusCanvas();
}
