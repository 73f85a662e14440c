import { distanceBetween, toScreen, type View } from '../../drawing/view.ts';
import { toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { changePicture } from '../backdrop/keep-backdrop.ts';
import { centreOf, contains, scaledAbout, turnDegOf, turnedAbout } from '../backdrop/pictures/frame.ts';
import { addMeasuredPoint } from '../backdrop/placing.ts';
import { cornersOf, type Frame, pointOf, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentView } from '../state/view-store.ts';
import { carried, type Gesture, type Pointer, windingAround } from './gesture.ts';
import { panning } from './panning.ts';

/** In pixels. */
const KNOB_STALK = 28;
const REACH = { mouse: 12, touch: 22 };
const SNAP_DEG = 15;

/** The pixels of the handle that turns the picture: its foot on the right edge, and its knob. */
export function knobOf(frame: Frame, view: View): [foot: Point, knob: Point] {
  const foot = toScreen(view, pointOf(frame, 1, 0.5));
  const angle = toRadians(turnDegOf(frame));
  return [foot, { x: foot.x + KNOB_STALK * Math.cos(angle), y: foot.y - KNOB_STALK * Math.sin(angle) }];
}

/** The knob turns the picture, a corner scales it, and the rest of it moves it. A drag beside it pans. */
export function placingPicture(press: Pointer): Gesture {
  const frame = useBackdrop.getState().picture?.frame;
  if (!frame || useBackdropTask.getState().task === 'measuring')
    return panning(press, () => addMeasuredPoint(press.point));
  const view = currentView();
  const isAt = (pixel: Point): boolean =>
    distanceBetween(pixel, press.pixel) <= REACH[usePointer.getState().isTouch ? 'touch' : 'mouse'];

  if (isAt(knobOf(frame, view)[1])) {
    const [centre, startDeg] = [centreOf(frame), turnDegOf(frame)];
    const wound = windingAround(centre, press);
    return reframing(frame, (pointer) => {
      const freeDeg = startDeg + wound(pointer);
      const turnDeg = pointer.snaps ? SNAP_DEG * Math.round(freeDeg / SNAP_DEG) : freeDeg;
      return turnedAbout(frame, centre, toRadians(turnDeg - startDeg));
    });
  }
  const corners = cornersOf(frame);
  const corner = corners.findIndex((point) => isAt(toScreen(view, point)));
  if (corner >= 0) {
    const opposite = corners[(corner + 2) % 4];
    const diagonal = distanceBetween(opposite, corners[corner]);
    return reframing(frame, (pointer) => {
      const wanted = distanceBetween(opposite, carried(corners[corner], press, pointer));
      return scaledAbout(frame, opposite, Math.max(wanted, KNOB_STALK / view.scale) / diagonal);
    });
  }
  return contains(frame, press.point)
    ? reframing(frame, (pointer) => ({ ...frame, corner: carried(frame.corner, press, pointer) }))
    : panning(press, () => {});
}

/** The picture is no part of the scene's draft, so a drag that is called off puts it back by itself. */
function reframing(start: Frame, frameAt: (pointer: Pointer) => Frame): Gesture {
  let stopWatching: (() => void) | undefined;
  return {
    drag(pointer) {
      stopWatching ??= usePointer.subscribe(({ isDragging }) => {
        if (isDragging) return;
        stopWatching?.();
        changePicture({ frame: start });
      });
      changePicture({ frame: frameAt(pointer) });
    },
    drop: () => stopWatching?.(),
    click() {},
  };
}
