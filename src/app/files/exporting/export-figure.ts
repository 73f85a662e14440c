import { create } from 'zustand';
import type { Layers } from '../../../drawing/look.ts';
import { DARK, LIGHT } from '../../../drawing/palette.ts';
import { drawSvg, LEAST_WIDTH, USUAL_WIDTH } from '../../../drawing/svg.ts';
import type { View } from '../../../drawing/view.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { pictureElement } from '../../backdrop/pictures/paint-picture.ts';
import { paintedPicture } from '../../backdrop/pictures/picture-image.ts';
import type { Answer } from '../../solving/answer-store.ts';
import { usePreferences } from '../../state/preferences-store.ts';
import { saveRoute } from './save-route.ts';

/** About 300 dots per inch, at the width of a page. */
const PNG_SCALE = 3;
/** A phone refuses a larger canvas. */
const MOST_PNG_PIXELS = 16e6;

export const FIGURE_WIDTHS = { min: LEAST_WIDTH, max: 4000 };

interface FigureOptions {
  width: number;
  theme: 'light' | 'dark';
  hasBackground: boolean;
  hasCaption: boolean;
  /** Embeds the picture behind the scene, if there is one. */
  hasPicture: boolean;
}

/** They last for the visit. A figure is light until it is asked to be dark, since most end up on paper. */
export const useFigureOptions = create<FigureOptions>(() => ({
  width: USUAL_WIDTH,
  theme: 'light',
  hasBackground: true,
  hasCaption: true,
  hasPicture: false,
}));

export function drawFigure(
  scene: ValidScene,
  { result, detail }: Answer,
  { theme, hasPicture, ...options }: FigureOptions,
  layers: Layers,
): string {
  const palette = theme === 'dark' ? DARK : LIGHT;
  const painted = hasPicture ? paintedPicture() : undefined;
  const backdrop = painted && ((view: View) => pictureElement(view, painted, palette, options.hasBackground));
  return drawSvg(scene, result, { ...options, sectors: detail.sectors, layers, palette, backdrop });
}

export function exportFigure(kind: 'svg' | 'png', previewed?: Answer): Promise<void> {
  async function make(scene: ValidScene, answer: Answer): Promise<Blob> {
    const text = drawFigure(scene, answer, useFigureOptions.getState(), usePreferences.getState().layers);
    const svg = new Blob([text], { type: 'image/svg+xml' });
    return kind === 'svg' ? svg : toPng(svg);
  }
  return saveRoute(kind, make, previewed);
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PNG_PIXELS / (width * height)));
    const canvas = new OffscreenCanvas(width * scale, height * scale);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
