import { ROOMY } from '../../drawing/crowding.ts';
import { toScreen } from '../../drawing/view.ts';
import { oneDot } from '../../drawing/waypoint-shapes.ts';
import { waypointsWithHandles } from '../gestures/hit-test.ts';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { hoveredWaypoint, usePointer } from '../state/pointer-store.ts';
import { useScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { marqueeShapes, readoutShapes, ringShapes, wedgeHandleShapes } from './handle-shapes.ts';
import { Shapes } from './shapes.tsx';
import { useLook } from './use-look.ts';

/** Rings for the selection and the hover, and the handles of the waypoints that have them. */
export function WaypointHandles() {
  const waypoints = useScene((scene) => scene.waypoints);
  const selected = useSelection((state) => state.waypoints);
  const pointer = usePointer();
  const numbers = useVisitingNumbers();
  const look = useLook();
  const { target, isTouch, isDragging, marquee } = pointer;
  const hovered = hoveredWaypoint(pointer);
  const hoveredOne = hovered === null ? undefined : waypoints.at(hovered);
  const roomy = { ...look, sizes: ROOMY };
  const withHandles = waypointsWithHandles();
  const shapes = [
    ...selected.flatMap((index) =>
      withHandles.includes(index) ? [] : ringShapes(waypoints[index], 1, look),
    ),
    ...(hoveredOne && look.sizes !== ROOMY ? ringShapes(hoveredOne, 0.5, look) : []),
    // Drawn again and at full size, a waypoint comes to the top of a stack or a crowd.
    ...withHandles.flatMap((index) => [
      ...wedgeHandleShapes(waypoints[index], index === hovered ? target : null, isTouch, look),
      ...oneDot(toScreen(look.view, waypoints[index]), numbers[index], roomy),
      ...ringShapes(waypoints[index], selected.includes(index) ? 1 : 0.4, roomy),
    ]),
    ...(hoveredOne && (isDragging || target.kind === 'edge')
      ? readoutShapes(hoveredOne, target, isTouch, look)
      : []),
    ...(marquee ? marqueeShapes(marquee, look) : []),
  ];
  return <Shapes shapes={shapes} />;
}
