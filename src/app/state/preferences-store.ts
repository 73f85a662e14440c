import * as z from 'zod/mini';
import { create } from 'zustand';
import { ALL_LAYERS, type Layers } from '../../drawing/look.ts';
import { DARK, LIGHT, type Palette } from '../../drawing/palette.ts';

const KEY = 'wedgeway:preferences';

const storedSchema = z.object({
  theme: z.optional(z.enum(['light', 'dark'])),
  hiddenLayers: z.array(z.string()),
});

interface Preferences {
  /** The system's, until the user picks one. */
  chosenTheme?: 'light' | 'dark';
  systemTheme: 'light' | 'dark';
  layers: Layers;
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = () => (systemIsDark.matches ? 'dark' : 'light');

/** Preferences are not work: if they cannot be read or written, the defaults do. */
function load(): Preferences {
  try {
    const { theme, hiddenLayers } = storedSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
    const hidden = Object.fromEntries(hiddenLayers.map((layer) => [layer, false]));
    return { chosenTheme: theme, systemTheme: systemTheme(), layers: { ...ALL_LAYERS, ...hidden } };
  } catch {
    return { systemTheme: systemTheme(), layers: ALL_LAYERS };
  }
}

function choose(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  const { chosenTheme: theme, layers } = usePreferences.getState();
  const hiddenLayers = Object.entries(layers).flatMap(([layer, isShown]) => (isShown ? [] : [layer]));
  try {
    localStorage.setItem(KEY, JSON.stringify({ theme, hiddenLayers }));
  } catch {
    // The choice still holds for this visit.
  }
}

export const usePreferences = create(load);

systemIsDark.addEventListener('change', () => usePreferences.setState({ systemTheme: systemTheme() }));

export const themeOf = ({ chosenTheme, systemTheme }: Preferences) => chosenTheme ?? systemTheme;

export const paletteOf = (preferences: Preferences): Palette =>
  themeOf(preferences) === 'dark' ? DARK : LIGHT;

export const usePalette = (): Palette => usePreferences(paletteOf);

export function toggleTheme(): void {
  choose({ chosenTheme: themeOf(usePreferences.getState()) === 'dark' ? 'light' : 'dark' });
}

export function showLayer(layer: keyof Layers, isShown: boolean): void {
  choose({ layers: { ...usePreferences.getState().layers, [layer]: isShown } });
}
