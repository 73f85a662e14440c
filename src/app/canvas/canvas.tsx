import { useEffect, useRef, useState } from 'react';
import { listenToPointers } from '../gestures/pointer-input.ts';
import { useBackdropTask } from '../state/backdrop-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { useTool } from '../state/tool-store.ts';
import { useView } from '../state/view-store.ts';
import { useResize } from '../ui/use-resize.ts';
import { resizeView } from '../view/fit.ts';
import { CanvasStage } from './canvas-stage.tsx';
import { cursorOf } from './cursor.ts';
import './canvas.css';

export function Canvas() {
  const element = useRef<HTMLDivElement>(null);
  const view = useView();
  const tool = useTool((state) => state.tool);
  const task = useBackdropTask((state) => state.task);
  const cursor = usePointer((pointer) => cursorOf(pointer, tool, task));
  // The browser would also ring it at the first key after a click, in the middle of work with the mouse.
  const [isRinged, setIsRinged] = useState(false);
  useResize(element, resizeView);
  useEffect(() => (element.current ? listenToPointers(element.current) : undefined), []);
  return (
    <div
      ref={element}
      className="canvas"
      style={{ cursor }}
      role="application"
      aria-label="Canvas"
      aria-description="Press A to add a waypoint, N for the next one, arrows to move it, and ? for all keys."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the canvas is worked with keys too
      tabIndex={0}
      onFocus={({ target }) => setIsRinged(target.matches(':focus-visible'))}
      onPointerDown={() => setIsRinged(false)}
      data-ringed={isRinged}
      data-view={`${view.x} ${view.y} ${view.scale}`}
    >
      <CanvasStage />
    </div>
  );
}
