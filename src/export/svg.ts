import type { Preferences, WiringResult } from '../editor/store.ts';
import { paintSlide, slideCamera } from './slide.ts';

const short = (value: number): number => Math.round(value * 100) / 100;

/** XML has no way to write most control characters or half a surrogate pair. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** The part of a canvas context that the painters use, writing SVG. Only text is ever moved or turned. */
class SvgContext {
  readonly elements: string[] = [];
  fillStyle = '';
  strokeStyle = '';
  lineWidth = 1;
  globalAlpha = 1;
  font = '';
  private dash: number[] = [];
  private path = '';
  private transform = '';

  getTransform = (): { a: number } => ({ a: 1 });
  save(): void {}

  restore(): void {
    this.transform = '';
  }

  translate(x: number, y: number): void {
    this.transform += `translate(${short(x)} ${short(y)})`;
  }

  rotate(angle: number): void {
    this.transform += ` rotate(${short((angle * 180) / Math.PI)})`;
  }

  setLineDash(dash: number[]): void {
    this.dash = dash;
  }

  beginPath(): void {
    this.path = '';
  }

  moveTo(x: number, y: number): void {
    this.add('M', x, y);
  }

  lineTo(x: number, y: number): void {
    this.add(this.path ? 'L' : 'M', x, y);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.add('M', x, y).add('h', width).add('v', height).add('h', -width).add('z');
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const r = Math.min(radius, width / 2, height / 2);
    const corner = (dx: number, dy: number): this => this.add('a', r, r, 0, 0, 1, dx, dy);
    this.add('M', x + r, y).add('h', width - 2 * r);
    corner(r, r).add('v', height - 2 * r);
    corner(-r, r).add('h', 2 * r - width);
    corner(-r, -r).add('v', 2 * r - height);
    corner(r, -r).add('z');
  }

  /** Clockwise, in two halves, since one SVG arc cannot close a circle. */
  arc(x: number, y: number, radius: number, from: number, to: number): void {
    const sweep = to > from ? to - from : to - from + 2 * Math.PI;
    const at = (share: number): [number, number] => [
      x + radius * Math.cos(from + share * sweep),
      y + radius * Math.sin(from + share * sweep),
    ];
    this.lineTo(...at(0));
    for (const share of [0.5, 1]) this.add('A', radius, radius, 0, 0, 1, ...at(share));
  }

  fill(): void {
    if (this.path) this.elements.push(`<path d="${this.path}" ${this.paint('fill', this.fillStyle)}/>`);
  }

  stroke(): void {
    const dash = this.dash.length ? ` stroke-dasharray="${this.dash.join(' ')}"` : '';
    if (this.path)
      this.elements.push(
        `<path d="${this.path}" fill="none" ${this.paint('stroke', this.strokeStyle)} stroke-width="${short(this.lineWidth)}"${dash}/>`,
      );
  }

  /** Office programs ignore `dominant-baseline`, so the text is lowered by hand. */
  fillText(text: string, x: number, y: number): void {
    const size = Number(/([\d.]+)px/.exec(this.font)?.[1]);
    const transform = this.transform && ` transform="${this.transform}"`;
    if (text)
      this.elements.push(
        `<text x="${short(x)}" y="${short(y + 0.33 * size)}" font-size="${size}" ${this.paint('fill', this.fillStyle)}${transform}>${escaped(text)}</text>`,
      );
  }

  private add(command: string, ...values: number[]): this {
    this.path += command + values.map(short).join(' ');
    return this;
  }

  /** Nor do they know `rgba`. */
  private paint(property: string, colour: string): string {
    const [, rgb, alpha = '1'] = /^rgba\((.*), ([\d.]+)\)$/.exec(colour) ?? [];
    const opacity = short(Number(alpha) * this.globalAlpha);
    return `${property}="${rgb ? `rgb(${rgb})` : colour}"${opacity < 1 ? ` ${property}-opacity="${opacity}"` : ''}`;
  }
}

export function writeSvg(wired: WiringResult, preferences: Preferences): string {
  const camera = slideCamera(wired);
  const context = new SvgContext();
  paintSlide(context as unknown as CanvasRenderingContext2D, camera, wired, preferences);
  const { width, height } = camera;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Inter, Helvetica, Arial, sans-serif" font-weight="500" text-anchor="middle" stroke-linejoin="round">`,
    `<title>${escaped(wired.floorplan.name)}</title>`,
    ...context.elements,
    '</svg>\n',
  ].join('\n');
}
