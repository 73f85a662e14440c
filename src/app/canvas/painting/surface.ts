import type Konva from 'konva';
import { distanceBetween, toScreen, toWorld, type View } from '../../../drawing/view.ts';
import { Pacer } from '../../state/pace.ts';
import { usePointer } from '../../state/pointer-store.ts';
import { nativeContextOf } from './native-context.ts';
import { patchImage } from './patch-image.ts';

/** A slow picture is painted this many pixels beyond each edge, so that a pan has something to slide in. */
const OVERSCAN = 200;
/** A view that rests this long is painted afresh. */
const REST_MS = 140;
/** The least time between two paintings of a slow picture while the view moves. */
const MOVING_PACE_MS = 300;
/** A seamless picture is patched whenever it has slid this far, in pixels. */
const PATCH_STEP = 48;
const MOST_ENLARGED = 2.5;

export type Draw = (context: CanvasRenderingContext2D, view: View) => void;

interface Frame {
  /** With the overscan, if there is any. */
  view: View;
  draw: Draw;
}

/**
 * Decides when a layer is painted. A quick picture is, in each frame that changes it. A slow one keeps its image,
 * which slides and scales with the view, and is painted again when its content changes or the view comes to rest.
 */
export class Surface {
  private readonly layer: Konva.Layer;
  private readonly isSeamless: boolean;
  /** The view as it was last given, with no overscan. */
  private window?: View;
  private wanted?: Frame;
  private painted?: Frame;
  private isPatched = false;
  private pace = 0;
  private readonly pacer = new Pacer(() =>
    this.wanted?.draw === this.painted?.draw ? Math.max(this.pace, MOVING_PACE_MS) : this.pace,
  );
  private rest?: ReturnType<typeof setTimeout>;

  constructor(layer: Konva.Layer, isSeamless: boolean) {
    this.layer = layer;
    this.isSeamless = isSeamless;
    layer.on('beforeDraw.surface', () => this.sizeCanvas());
  }

  /** `pace` is the least time between two paintings, in milliseconds: 0 for a quick picture. */
  show(view: View, draw: Draw, pace: number): void {
    const isResized = view.width !== this.window?.width || view.height !== this.window.height;
    this.window = view;
    this.pace = pace;
    const size = { width: view.width + 2 * this.margin, height: view.height + 2 * this.margin };
    this.wanted = { view: { ...view, ...size }, draw };
    clearTimeout(this.rest);
    // A resize blanks the canvas. Any other painting can wait for its frame, which keeps the task that asked for it short.
    if (isResized) {
      this.layer.draw();
      return;
    }
    if (pace === 0 || size.width !== this.painted?.view.width) {
      this.repaint();
      return;
    }
    if (this.isSeamless) this.patch();
    const isCovered = this.slide();
    if (draw !== this.painted?.draw || !isCovered) this.pacer.run(this.repaint);
    if (this.hasMoved() || this.isPatched) this.repaintAtRest();
  }

  /** The layer's `sceneFunc`. */
  paint(): void {
    if (!this.wanted || !this.fitsStage(this.wanted.view)) return;
    clearTimeout(this.rest);
    this.pacer.cancel();
    this.wanted.draw(nativeContextOf(this.layer), this.wanted.view);
    this.painted = this.wanted;
    this.isPatched = false;
    this.layer.getNativeCanvasElement().style.transform = '';
  }

  destroy(): void {
    clearTimeout(this.rest);
    this.pacer.cancel();
    this.wanted = undefined;
    this.layer.off('.surface');
  }

  private get margin(): number {
    return this.pace > 0 ? OVERSCAN : 0;
  }

  /** A resize brings the view, the stage's width and its height one by one, and only the last is worth a painting. */
  private fitsStage({ width, height }: View): boolean {
    return width === this.layer.width() + 2 * this.margin && height === this.layer.height() + 2 * this.margin;
  }

  /** Konva gives each canvas the stage's size, which has no overscan. */
  private sizeCanvas(): void {
    if (!this.wanted || !this.fitsStage(this.wanted.view)) return;
    this.layer.getCanvas().setSizeIfChanged(this.wanted.view.width, this.wanted.view.height);
    this.layer.getNativeCanvasElement().style.margin = `${-this.margin}px`;
  }

  private readonly repaint = (): void => void this.layer.batchDraw();

  /** A pan that only pauses goes on sliding, or it would stutter as it sets off again. */
  private repaintAtRest(): void {
    this.rest = setTimeout(
      () => (usePointer.getState().isDragging ? this.repaintAtRest() : this.repaint()),
      REST_MS,
    );
  }

  private patch(): void {
    const { painted, wanted } = this;
    if (!painted || painted.draw !== wanted?.draw || painted.view.scale !== wanted.view.scale) return;
    if (distanceBetween(painted.view, wanted.view) * wanted.view.scale < PATCH_STEP) return;
    const view = patchImage(nativeContextOf(this.layer), painted.view, wanted.view, wanted.draw);
    this.painted = { view, draw: wanted.draw };
    this.isPatched = true;
  }

  private hasMoved(): boolean {
    const [from, to] = [this.painted?.view, this.wanted?.view];
    return from?.x !== to?.x || from?.y !== to?.y || from?.scale !== to?.scale;
  }

  /** Lines the last image up with the view, and tells whether it still fills the window and is sharp enough. */
  private slide(): boolean {
    if (!this.painted || !this.wanted) return false;
    const [from, to] = [this.painted.view, this.wanted.view];
    const { x, y } = toScreen(to, toWorld(from, { x: 0, y: 0 }));
    const zoom = to.scale / from.scale;
    this.layer.getNativeCanvasElement().style.transform = this.hasMoved()
      ? `translate(${x}px, ${y}px) scale(${zoom})`
      : '';
    const gaps = [x, y, to.width - x - from.width * zoom, to.height - y - from.height * zoom];
    return gaps.every((gap) => gap <= OVERSCAN) && zoom <= MOST_ENLARGED;
  }
}
