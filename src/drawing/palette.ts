/** Blue against orange is told apart with every common kind of colour blindness. */
export const LIGHT = {
  paper: '#ffffff',
  ink: '#1c2330',
  mutedInk: '#5b6575',
  grid: '#f1f3f6',
  majorGrid: '#e2e6ec',
  left: '#1769e0',
  right: '#e06c00',
  straight: '#566173',
  band: '#e9e3fb',
  jump: '#7c5cd6',
  wedge: '#0b8a7d',
  start: '#0a7568',
  selection: '#6d4fd8',
  zone: '#667184',
  violation: '#d11f3f',
  carBody: '#ffffff',
  headlight: '#f5b800',
  reversingLight: '#e5304c',
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  paper: '#12161d',
  ink: '#e9edf3',
  mutedInk: '#9aa5b5',
  grid: '#191e27',
  majorGrid: '#242b37',
  left: '#5aa5ff',
  right: '#ffa042',
  straight: '#aeb8c7',
  band: '#312b52',
  jump: '#b39dff',
  wedge: '#35cdb9',
  start: '#35cdb9',
  selection: '#b39dff',
  zone: '#8b97aa',
  violation: '#ff6b81',
  carBody: '#2a3241',
  headlight: '#ffd84d',
  reversingLight: '#ff5c74',
};
