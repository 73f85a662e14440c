import * as z from 'zod/mini';
import { create } from 'zustand';

const KEY = 'wedgeway:layout';

export const TABS = ['Route', 'Vehicle', 'Site'] as const;
export type Tab = (typeof TABS)[number];

export const SHEET_HEIGHTS = ['low', 'middle', 'full'] as const;
export type SheetHeight = (typeof SHEET_HEIGHTS)[number];

const rememberedSchema = z.object({
  /** In pixels. Until the user drags its edge, it suits the window. */
  panelWidth: z.optional(z.number()),
  isFolded: z.boolean(),
  /** How the table shows a scene that lies on the Earth. */
  coordinates: z.enum(['plane', 'earth', 'grid']),
});
type Remembered = z.infer<typeof rememberedSchema>;

interface Layout extends Remembered {
  /** On a phone or an upright tablet, the panel is a sheet under the canvas. */
  isSheet: boolean;
  sheetHeight: SheetHeight;
  /** Too narrow for all of the top bar's buttons. */
  isNarrow: boolean;
  tab: Tab;
}

const upright = matchMedia('(width < 560px), (width < 1100px) and (orientation: portrait)');
const narrow = matchMedia('(width < 720px)');
const ofWindow = () => ({ isSheet: upright.matches, isNarrow: narrow.matches });

function load(): Remembered {
  try {
    return rememberedSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return { isFolded: false, coordinates: 'plane' };
  }
}

export const useLayout = create<Layout>(() => ({
  ...load(),
  ...ofWindow(),
  sheetHeight: innerHeight > 960 ? 'middle' : 'low',
  tab: 'Route',
}));

/** The style sheets read the layout from the page's root, which must have it before the canvas is measured. */
function followWindow(): void {
  document.documentElement.dataset.layout = upright.matches ? 'sheet' : 'side';
  useLayout.setState(ofWindow());
}

for (const query of [upright, narrow]) query.addEventListener('change', followWindow);
followWindow();

export function rememberLayout(change: Partial<Remembered>): void {
  useLayout.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify(rememberedSchema.parse(useLayout.getState())));
  } catch {
    // The choice still holds for this visit.
  }
}

export const moveSheet = (sheetHeight: SheetHeight): void => useLayout.setState({ sheetHeight });

/** Makes room for something that the user has asked to see in the panel. */
export function openPanel(): void {
  const { isSheet, sheetHeight, isFolded } = useLayout.getState();
  if (isSheet && sheetHeight === 'low') moveSheet('middle');
  if (!isSheet && isFolded) rememberLayout({ isFolded: false });
}

export function showTab(tab: Tab): void {
  useLayout.setState({ tab });
  openPanel();
}
