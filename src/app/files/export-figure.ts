import { drawSvg } from '../../drawing/svg.ts';
import { usePreferences } from '../state/preferences-store.ts';
import { saveRoute } from './save-route.ts';

/** About 300 dots per inch, at the width of a page. */
const PNG_SCALE = 3;

export function exportFigure(kind: 'svg' | 'png'): Promise<void> {
  return saveRoute(kind, async (scene, { result, detail }) => {
    const text = drawSvg(scene, result, {
      sectors: detail.sectors,
      layers: usePreferences.getState().layers,
    });
    const svg = new Blob([text], { type: 'image/svg+xml' });
    return kind === 'svg' ? svg : toPng(svg);
  });
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth * PNG_SCALE, image.naturalHeight * PNG_SCALE);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
