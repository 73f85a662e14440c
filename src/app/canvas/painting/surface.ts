import Konva from 'konva/lib/Core';
import type { Layer } from 'konva/lib/Layer';
import type { Stage } from 'konva/lib/Stage';
import { distanceBetween, toScreen, toWorld, type View } from '../../../drawing/view.ts';
import { Pacer } from '../../state/pace.ts';
import { usePointer } from '../../state/pointer-store.ts';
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
  view: View;
  draw: Draw;
}

export interface Traits {
  /** Whether `draw` would paint nothing. The canvas is then hidden, since even clearing one takes part of a frame. */
  isBlank?: (view: View) => boolean;
  /** The picture looks the same when painted in strips, so a pan need only paint what it uncovers. */
  isSeamless?: boolean;
}

/**
 * One Konva canvas. A quick picture is painted in each frame that changes it. A slow one keeps its image, which
 * slides and scales with the view, and is painted again when its content changes or the view comes to rest.
 */
export class Surface {
  private readonly stage: Stage;
  private readonly layer: Layer = new Konva.Layer({ listening: false });
  private wanted?: Frame;
  private painted?: Frame;
  private isPatched = false;
  private pace = 0;
  private readonly pacer = new Pacer(() =>
    this.wanted?.draw === this.painted?.draw ? Math.max(this.pace, MOVING_PACE_MS) : this.pace,
  );
  private rest?: ReturnType<typeof setTimeout>;
  private frame?: number;
  private readonly traits: Traits;

  constructor(container: HTMLDivElement, traits: Traits) {
    this.traits = traits;
    this.stage = new Konva.Stage({ container, listening: false });
    // One node paints everything. A node for each shape would not keep up with a thousand waypoints.
    this.layer.add(new Konva.Shape({ sceneFunc: ({ _context }) => this.paint(_context) }));
    this.stage.add(this.layer);
  }

  /** `pace` is the least time between two paintings, in milliseconds: 0 for a quick picture. */
  show(view: View, draw: Draw, pace: number): void {
    const margin = pace > 0 ? OVERSCAN : 0;
    const size = { width: view.width + 2 * margin, height: view.height + 2 * margin };
    const isResized = size.width !== this.stage.width() || size.height !== this.stage.height();
    // Konva would paint after setting the width, and again after the height.
    this.wanted = undefined;
    if (isResized) this.stage.size(size).container().style.inset = `${-margin}px`;
    this.wanted = { view: { ...view, ...size }, draw };
    this.pace = pace;
    clearTimeout(this.rest);
    if (isResized) {
      this.paintNow();
      return;
    }
    if (pace === 0) {
      this.repaint();
      return;
    }
    if (this.traits.isSeamless) this.patch();
    const isCovered = this.slide();
    if (draw !== this.painted?.draw || !isCovered) this.pacer.run(this.repaint);
    if (this.hasMoved() || this.isPatched) this.repaintAtRest();
  }

  /** A pan that only pauses goes on sliding, or it would stutter as it sets off again. */
  private repaintAtRest(): void {
    this.rest = setTimeout(
      () => (usePointer.getState().isDragging ? this.repaintAtRest() : this.repaint()),
      REST_MS,
    );
  }

  /** In the next frame, however often it is asked for. */
  readonly repaint = (): void => {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paintNow();
    });
  };

  destroy(): void {
    clearTimeout(this.rest);
    this.pacer.cancel();
    this.wanted = undefined;
    this.stage.destroy();
  }

  private paintNow(): void {
    if (!this.wanted) return;
    const isBlank = this.traits.isBlank?.(this.wanted.view) ?? false;
    this.stage.container().style.visibility = isBlank ? 'hidden' : '';
    if (!isBlank) this.layer.draw();
  }

  private paint(context: CanvasRenderingContext2D): void {
    if (!this.wanted) return;
    clearTimeout(this.rest);
    this.pacer.cancel();
    this.wanted.draw(context, this.wanted.view);
    this.painted = this.wanted;
    this.isPatched = false;
    this.layer.getNativeCanvasElement().style.transform = '';
  }

  private patch(): void {
    const { painted, wanted } = this;
    if (!painted || painted.draw !== wanted?.draw || painted.view.scale !== wanted.view.scale) return;
    if (distanceBetween(painted.view, wanted.view) * wanted.view.scale < PATCH_STEP) return;
    const view = patchImage(this.layer.getContext()._context, painted.view, wanted.view, wanted.draw);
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
