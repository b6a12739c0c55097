/**
 * The colours of the drawing. The hues follow Okabe and Ito's set, which stays apart under colour blindness, and
 * nothing differs by hue alone: switchboxes are hatched, and a narrow junction is hollow.
 */
const LIGHT = {
  paper: '#fbfbfa',
  grid: 'rgba(40, 50, 70, 0.22)',
  ink: '#23272f',
  faintInk: '#5f6673',
  block: '#eceef1',
  blockEdge: '#8b93a1',
  ring: 'rgba(86, 180, 233, 0.08)',
  channel: 'rgba(86, 180, 233, 0.34)',
  thinChannel: 'rgba(86, 170, 225, 0.62)',
  channelInk: '#00629b',
  switchbox: 'rgba(240, 150, 30, 0.34)',
  thinSwitchbox: 'rgba(245, 160, 50, 0.95)',
  switchboxInk: '#b34700',
  hatch: 'rgba(179, 71, 0, 0.4)',
  arrow: '#4a5263',
  wire: '#007a5a',
  load: 'rgba(0, 122, 90, 0.55)',
  faintWire: 'rgba(0, 122, 90, 0.25)',
  pin: '#ffffff',
  accent: '#5b4fd6',
  accentWash: 'rgba(91, 79, 214, 0.13)',
  guide: '#b3307f',
  alarm: '#c01f3d',
  alarmWash: 'rgba(214, 40, 70, 0.2)',
  onColour: '#ffffff',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  paper: '#15171c',
  grid: 'rgba(190, 200, 220, 0.2)',
  ink: '#e6e8ec',
  faintInk: '#a0a7b4',
  block: '#272b33',
  blockEdge: '#69717f',
  ring: 'rgba(70, 160, 225, 0.08)',
  channel: 'rgba(70, 160, 225, 0.27)',
  thinChannel: 'rgba(70, 160, 225, 0.7)',
  channelInk: '#7cc4f2',
  switchbox: 'rgba(240, 150, 30, 0.26)',
  thinSwitchbox: 'rgba(200, 115, 20, 0.95)',
  switchboxInk: '#ffab5c',
  hatch: 'rgba(255, 185, 110, 0.42)',
  arrow: '#b9c0cd',
  wire: '#4fd6a8',
  load: 'rgba(79, 214, 168, 0.55)',
  faintWire: 'rgba(79, 214, 168, 0.25)',
  pin: '#15171c',
  accent: '#aaa2ff',
  accentWash: 'rgba(170, 162, 255, 0.17)',
  guide: '#f28ac8',
  alarm: '#ff8a9b',
  alarmWash: 'rgba(255, 100, 125, 0.24)',
  onColour: '#15171c',
};

export const paletteFor = (dark: boolean): Palette => (dark ? DARK : LIGHT);
