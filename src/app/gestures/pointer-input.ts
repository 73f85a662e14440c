import { clamp } from '../../common/clamp.ts';
import type { Point } from '../../geometry/path.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { isMac } from '../state/platform.ts';
import { EMPTY, hover, useContextMenu, useMouse, usePointer } from '../state/pointer-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { useTool } from '../state/tool-store.ts';
import { zoomBy } from '../state/view-store.ts';
import { chooseGesture } from './choose-gesture.ts';
import { openMenuAt, openMenuOnSelection } from './context-menu.ts';
import { pointerAt } from './gesture.ts';
import { hitTest } from './hit-test.ts';
import { panning } from './panning.ts';
import { pinching } from './pinching.ts';
import { Press } from './press.ts';

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const LONG_PRESS_MS = 550;

/** Turns the canvas's pointer events into hovers, presses, pinches and menus. Returns what stops it. */
export function listenToPointers(canvas: HTMLElement): () => void {
  const pointersDown = new Map<number, Point>();
  let press: Press | undefined;
  let pinch: ReturnType<typeof pinching> | undefined;
  let longPress: ReturnType<typeof setTimeout> | undefined;
  let mouse: { pixel: Point | null; shift: boolean } = { pixel: null, shift: false };

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function updateHover(): void {
    if (press) return;
    useMouse.setState(mouse);
    hover(mouse.pixel ? hitTest(mouse.pixel) : EMPTY);
  }

  function cancelPress(options?: { keepsView: boolean }): void {
    const cancelled = press;
    press = undefined;
    clearTimeout(longPress);
    cancelled?.cancel(options);
  }

  /** For when no `pointerup` may follow, as after a menu has opened. */
  function letGo(): void {
    cancelPress();
    pointersDown.clear();
    pinch = undefined;
  }

  function openMenu(pixel: Point): void {
    letGo();
    hover(EMPTY);
    openMenuAt(pixel);
  }

  function onDown(event: PointerEvent): void {
    // On a Mac, Control with a click is a right click.
    if (event.button > MIDDLE_BUTTON || (isMac && event.ctrlKey)) return;
    // A press that dismisses the menu does nothing else.
    if (useContextMenu.getState().menu || document.querySelector('.view-menu')) return;
    const pixel = pixelOf(event);
    const isTouch = event.pointerType === 'touch';
    // A field that is being typed in commits as it loses the focus, and must do so before the press begins.
    canvas.focus({ preventScroll: true, focusVisible: false });
    usePointer.setState({ isTouch });
    pointersDown.set(event.pointerId, pixel);
    const [first, second] = pointersDown.values();
    if (second) {
      canvas.setPointerCapture(event.pointerId);
      cancelPress({ keepsView: true });
      pinch = pinching(first, second);
      return;
    }
    const pointer = pointerAt(pixel, event.shiftKey);
    const isSpaceDown = usePointer.getState().space !== 'up';
    if (isSpaceDown) usePointer.setState({ space: 'used' });
    const isPan = event.button === MIDDLE_BUTTON || isSpaceDown;
    const target = isPan ? EMPTY : hitTest(pixel);
    hover(target);
    // Konva must get the press on a handle of its own, so that pointer is captured only once it moves.
    if (target.kind !== 'box') canvas.setPointerCapture(event.pointerId);
    press = new Press(isPan ? panning(pointer, () => {}) : chooseGesture(target, pointer), pointer);
    if (isTouch)
      longPress = setTimeout(() => usePointer.getState().isDragging || openMenu(pixel), LONG_PRESS_MS);
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    // A finger's long press has a timer of its own, since not every browser sends this for one.
    if (event instanceof PointerEvent && event.pointerType === 'touch') return;
    if (usePointer.getState().isDragging) letGo();
    else if (event.button === RIGHT_BUTTON || event.ctrlKey) openMenu(pixelOf(event));
    else openMenuOnSelection();
  }

  function onMove(event: PointerEvent): void {
    const pixel = pixelOf(event);
    mouse = { pixel: event.pointerType === 'touch' ? null : pixel, shift: event.shiftKey };
    // Something else took the release.
    if (event.pointerType === 'mouse' && event.buttons === 0 && pointersDown.has(event.pointerId)) letGo();
    updateHover();
    if (!pointersDown.has(event.pointerId)) return;
    if (!canvas.hasPointerCapture(event.pointerId)) canvas.setPointerCapture(event.pointerId);
    pointersDown.set(event.pointerId, pixel);
    const [first, second] = pointersDown.values();
    if (second) pinch?.(first, second);
    else press?.move(pointerAt(pixel, event.shiftKey));
  }

  function onUp(event: PointerEvent): void {
    if (!pointersDown.delete(event.pointerId)) return;
    clearTimeout(longPress);
    if (event.type === 'pointerup') press?.release();
    else cancelPress();
    press = pinch = undefined;
    updateHover();
  }

  /** Some browsers follow a long press with a tap, which would close its menu. */
  function onTouchEnd(event: TouchEvent): void {
    if (useContextMenu.getState().menu && event.cancelable) event.preventDefault();
  }

  function onLeave(): void {
    mouse = { ...mouse, pixel: null };
    updateHover();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad comes as a wheel with Control held, in much smaller steps.
    const exponent = -pixels * (event.ctrlKey ? 0.01 : 0.0018);
    zoomBy(Math.exp(clamp(exponent, -0.6, 0.6)), pixelOf(event));
    updateHover();
  }

  /** During a press, the keyboard belongs to it. */
  function onKey(event: KeyboardEvent): void {
    if (!press || (event.key === ' ' && event.type === 'keyup')) return;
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
  canvas.addEventListener('contextmenu', onContextMenu, { signal });
  canvas.addEventListener('touchend', onTouchEnd, { signal });
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  addEventListener('keydown', onKey, { signal, capture: true });
  addEventListener('keyup', onKey, { signal, capture: true });
  const subscriptions = [
    // What is under a resting pointer changes with the route.
    useAnswer.subscribe(() => mouse.pixel && updateHover()),
    useTool.subscribe(() => mouse.pixel && updateHover()),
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
