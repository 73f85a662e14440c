import { distanceBetween } from '../../drawing/view.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { commitDraft, dropDraft, useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useViewStore } from '../state/view-store.ts';
import { type Gesture, type Pointer, pointerAt } from './gesture.ts';

/** One press on the canvas, from down to up. It tells a click from a drag, and commits or rolls back. */
export class Press {
  private readonly gesture: Gesture;
  private readonly start: Pointer;
  private latest: Pointer;
  /** Set while the latest move waits its turn. */
  private waiting?: ReturnType<typeof setTimeout>;
  private readonly before = { selection: useSelection.getState(), view: useViewStore.getState() };

  constructor(gesture: Gesture, start: Pointer) {
    this.gesture = gesture;
    this.start = this.latest = start;
  }

  move(pointer: Pointer): void {
    const { isDragging, isTouch } = usePointer.getState();
    this.catchUp();
    this.latest = pointer;
    if (!isDragging) {
      if (distanceBetween(pointer.pixel, this.start.pixel) < (isTouch ? 8 : 4)) return;
      usePointer.setState({ isDragging: true });
    }
    // A browser puts input and frames before a worker's replies, and can keep those waiting for many frames.
    // So while the route is behind, a move queues up after them.
    const isRouteBehind = useSceneStore.getState().draft !== null && !useAnswer.getState().isCurrent;
    if (isRouteBehind) this.waiting = setTimeout(() => this.catchUp());
    else this.gesture.drag(pointer);
  }

  private catchUp(): void {
    if (this.waiting === undefined) return;
    clearTimeout(this.waiting);
    this.waiting = undefined;
    this.gesture.drag(this.latest);
  }

  setShift(shift: boolean): void {
    this.move(pointerAt(this.latest.pixel, shift));
  }

  release(): void {
    this.catchUp();
    if (!usePointer.getState().isDragging) this.gesture.click();
    else this.gesture.drop?.();
    commitDraft();
    this.end();
  }

  cancel({ keepsView = false } = {}): void {
    dropDraft();
    useSelection.setState(this.before.selection);
    if (!keepsView) useViewStore.setState(this.before.view);
    this.end();
  }

  end(): void {
    clearTimeout(this.waiting);
    usePointer.setState({ isDragging: false, marquee: null, sketch: null });
  }
}
