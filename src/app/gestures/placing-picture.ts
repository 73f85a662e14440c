import { distanceBetween, toScreen } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { contains, pinnedAt } from '../backdrop/pictures/frame.ts';
import { addMeasuredPoint, startPlacing, useMeasured } from '../backdrop/placing.ts';
import { type Frame, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, showDraftFrame } from '../state/scene-store.ts';
import { currentView } from '../state/view-store.ts';
import { carried, type Gesture, type Pointer } from './gesture.ts';
import { handleSizes } from './handles.ts';
import { panning } from './panning.ts';

/** In pixels. Two pins that are nearer would fix no scale or turn. */
const LEAST_BETWEEN_PINS = 12;

/** A drag on the picture moves or pins it, and one beside it pans. */
export function placingPicture(press: Pointer): Gesture {
  const frame = useBackdrop.getState().picture?.frame;
  const { task } = useBackdropTask.getState();
  if (!frame || task === 'measuring') return panning(press, () => addMeasuredPoint(press.point));
  if (!contains(frame, press.point)) return panning(press, () => {});
  if (task === 'pinning') return pinning(frame, press);
  return {
    drag: (pointer) => showDraftFrame({ ...frame, corner: carried(frame.corner, press, pointer) }),
    click() {},
  };
}

/** The first mark brings the picture along. The second turns and scales it about the first. */
function pinning(frame: Frame, press: Pointer): Gesture {
  const first = useMeasured.getState().points.at(0);
  let pin: Point | undefined;
  return {
    drag(pointer) {
      const to = waypointAt(pointer.pixel) ?? pointer.point;
      const isApart = (point: Point): boolean =>
        !first || distanceBetween(first, point) * currentView().scale >= LEAST_BETWEEN_PINS;
      if (!isApart(to) || !isApart(press.point)) return;
      pin = to;
      showDraftFrame(pinnedAt(frame, press.point, to, first));
    },
    drop() {
      if (pin && first) startPlacing('placing');
      else if (pin) useMeasured.setState({ points: [pin] });
    },
    click() {},
  };
}

function waypointAt(pixel: Point): Point | undefined {
  const away = (waypoint: Point): number => distanceBetween(pixel, toScreen(currentView(), waypoint));
  const reach = 2 * handleSizes(usePointer.getState().isTouch).reach;
  return currentScene()
    .waypoints.filter((waypoint) => away(waypoint) <= reach)
    .sort((a, b) => away(a) - away(b))[0];
}
