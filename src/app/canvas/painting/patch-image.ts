import { toScreen, toWorld, type View } from '../../../drawing/view.ts';

/**
 * Shifts a canvas's image from one view to another of the same scale, and paints the strips that this uncovers.
 * It shifts by whole pixels, to stay sharp, and returns the view that the image then shows.
 */
export function patchImage(
  context: CanvasRenderingContext2D,
  from: View,
  to: View,
  draw: (context: CanvasRenderingContext2D, view: View) => void,
): View {
  const { width, height } = from;
  const ratio = context.getTransform().a;
  const whole = (pixels: number): number => Math.round(pixels * ratio) / ratio;
  const corner = toScreen(to, toWorld(from, { x: 0, y: 0 }));
  const [right, down] = [whole(corner.x), whole(corner.y)];
  const shown = { ...from, ...toWorld(from, { x: width / 2 - right, y: height / 2 - down }) };
  context.save();
  context.globalCompositeOperation = 'copy';
  context.drawImage(context.canvas, right, down, context.canvas.width / ratio, context.canvas.height / ratio);
  context.restore();

  const [across, up] = [Math.min(Math.abs(right), width), Math.min(Math.abs(down), height)];
  const strips = [
    { x: right > 0 ? 0 : width - across, y: 0, width: across, height },
    { x: right > 0 ? across : 0, y: down > 0 ? 0 : height - up, width: width - across, height: up },
  ];
  for (const { x, y, ...size } of strips) {
    if (size.width === 0 || size.height === 0) continue;
    context.save();
    context.translate(x, y);
    context.beginPath();
    context.rect(0, 0, size.width, size.height);
    context.clip();
    draw(context, {
      ...shown,
      ...toWorld(shown, { x: x + size.width / 2, y: y + size.height / 2 }),
      ...size,
    });
    context.restore();
  }
  return shown;
}
