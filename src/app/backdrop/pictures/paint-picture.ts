import type { Palette } from '../../../drawing/palette.ts';
import { toScreen, type View } from '../../../drawing/view.ts';
import type { Picture } from '../../state/backdrop-store.ts';
import { widthOf } from './frame.ts';

/** In pixels of the screen. A map's cell that is larger shows as a square. */
const LEAST_SQUARE = 2;
/** A figure's picture is this much finer than its lines, within a size that lets the figure open again. */
const FIGURE = { sharpness: 2, mostPixels: 4e6 };

export interface Painted extends Pick<Picture, 'frame' | 'isMap' | 'opacity'> {
  levels: readonly ImageBitmap[];
}

/** Onto a canvas that holds nothing else. */
export function paintPicture(
  context: CanvasRenderingContext2D,
  view: View,
  picture: Painted,
  palette: Palette,
): void {
  const { frame, isMap, opacity, levels } = picture;
  const { across, down } = frame;
  const { scale } = view;
  const shownWidth = widthOf(frame) * scale * context.getTransform().a;
  const level = levels.findLast(({ width }) => width >= shownWidth) ?? levels[0];
  const corner = toScreen(view, frame.corner);
  context.save();
  context.globalAlpha = opacity;
  context.imageSmoothingEnabled = !isMap || shownWidth < LEAST_SQUARE * level.width;
  context.transform(across.x * scale, -across.y * scale, down.x * scale, -down.y * scale, corner.x, corner.y);
  context.drawImage(level, 0, 0, 1, 1);
  context.restore();
  if (isMap) coverWith(context, view, 'source-in', palette.ink);
}

export function coverWith(
  context: CanvasRenderingContext2D,
  view: View,
  operation: GlobalCompositeOperation,
  colour: string,
): void {
  context.save();
  context.globalCompositeOperation = operation;
  context.fillStyle = colour;
  context.fillRect(0, 0, view.width, view.height);
  context.restore();
}

/** An SVG element with just the part of the picture that is in view. */
export function pictureElement(view: View, picture: Painted, palette: Palette, isOnPaper: boolean): string {
  const { width, height } = view;
  const ratio = Math.min(FIGURE.sharpness, Math.sqrt(FIGURE.mostPixels / (width * height)));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.round(width * ratio), Math.round(height * ratio)];
  const context = canvas.getContext('2d');
  if (!context) return '';
  context.scale(canvas.width / width, canvas.height / height);
  paintPicture(context, view, picture, palette);
  // A photo is far smaller as a JPEG, which has nothing transparent.
  const isJpeg = isOnPaper && !picture.isMap;
  if (isJpeg) coverWith(context, view, 'destination-over', palette.paper);
  const address = canvas.toDataURL(isJpeg ? 'image/jpeg' : 'image/png', 0.9);
  return `<image width="${width}" height="${height}" preserveAspectRatio="none" href="${address}"/>`;
}
