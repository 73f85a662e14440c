import type { Point } from '../../geometry/path.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { EMPTY, hover, usePointer } from '../state/pointer-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { zoomBy } from '../state/view-store.ts';
import { chooseGesture } from './choose-gesture.ts';
import { pointerAt } from './gesture.ts';
import { hitTest } from './hit-test.ts';
import { panning } from './panning.ts';
import { pinching } from './pinching.ts';
import { Press } from './press.ts';

const MIDDLE_BUTTON = 1;

/** Turns the canvas's pointer events into hovers, presses and pinches. Returns what stops it. */
export function listenToPointers(canvas: HTMLElement): () => void {
  const pointersDown = new Map<number, Point>();
  let press: Press | undefined;
  let pinch: ReturnType<typeof pinching> | undefined;
  let mouse: Point | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function updateHover(): void {
    if (press) return;
    const target = mouse ? hitTest(mouse) : EMPTY;
    hover(target, target.kind === 'segment' || target.kind === 'insert' ? mouse : null);
  }

  function cancelPress(options?: { keepsView: boolean }): void {
    const cancelled = press;
    press = undefined;
    cancelled?.cancel(options);
  }

  function onDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    const pixel = pixelOf(event);
    canvas.setPointerCapture(event.pointerId);
    // A field that is being typed in commits as it loses the focus, and must do so before the press begins.
    canvas.focus({ preventScroll: true, focusVisible: false });
    usePointer.setState({ isTouch: event.pointerType === 'touch' });
    pointersDown.set(event.pointerId, pixel);
    const [first, second] = pointersDown.values();
    if (second) {
      cancelPress({ keepsView: true });
      pinch = pinching(first, second);
      return;
    }
    const pointer = pointerAt(pixel, event.shiftKey);
    const isPan = event.button === MIDDLE_BUTTON;
    const target = isPan ? EMPTY : hitTest(pixel);
    hover(target);
    press = new Press(isPan ? panning(pointer, () => {}) : chooseGesture(target, pointer), pointer);
  }

  function onMove(event: PointerEvent): void {
    const pixel = pixelOf(event);
    mouse = event.pointerType === 'touch' ? undefined : pixel;
    updateHover();
    if (!pointersDown.has(event.pointerId)) return;
    pointersDown.set(event.pointerId, pixel);
    const [first, second] = pointersDown.values();
    if (second) pinch?.(first, second);
    else press?.move(pointerAt(pixel, event.shiftKey));
  }

  function onUp(event: PointerEvent): void {
    if (!pointersDown.delete(event.pointerId)) return;
    if (event.type === 'pointerup') press?.release();
    else cancelPress();
    press = pinch = undefined;
    updateHover();
  }

  function onLeave(): void {
    mouse = undefined;
    updateHover();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad comes as a wheel with Control held, in much smaller steps.
    const exponent = -pixels * (event.ctrlKey ? 0.01 : 0.0018);
    zoomBy(Math.exp(Math.min(Math.max(exponent, -0.6), 0.6)), pixelOf(event));
    updateHover();
  }

  /** During a press, the keyboard belongs to it. */
  function onKey(event: KeyboardEvent): void {
    if (!press) return;
    event.stopPropagation();
    if (event.key === 'Shift') press.setShift(event.shiftKey);
    if (event.key === 'Escape') cancelPress();
  }

  const listening = new AbortController();
  const { signal } = listening;
  canvas.addEventListener('pointerdown', onDown, { signal });
  canvas.addEventListener('pointermove', onMove, { signal });
  canvas.addEventListener('pointerup', onUp, { signal });
  canvas.addEventListener('pointercancel', onUp, { signal });
  canvas.addEventListener('pointerleave', onLeave, { signal });
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  addEventListener('keydown', onKey, { signal, capture: true });
  addEventListener('keyup', onKey, { signal, capture: true });
  const subscriptions = [
    // What is under a resting pointer changes with the route.
    useAnswer.subscribe(() => mouse && updateHover()),
    useSceneStore.subscribe(({ opened }, previous) => {
      if (opened === previous.opened) return;
      press?.end();
      press = undefined;
    }),
  ];
  return () => {
    cancelPress();
    listening.abort();
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
