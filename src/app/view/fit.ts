import { type Bounds, boundsOf, routeOutline, scaleToFit, subjectBounds } from '../../drawing/bounds.ts';
import { isInView, toScreen, type View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { currentResult, useAnswer } from '../solving/answer-store.ts';
import { subjectOf, useBackdrop } from '../state/backdrop-store.ts';
import { useLayout } from '../state/layout-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, isEmpty, useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useTour } from '../state/tour-store.ts';
import { currentView, reveal, setView, useViewStore } from '../state/view-store.ts';

/** In pixels. The tour's card lies over the top of the canvas. */
const TOUR_HEIGHT = { wide: 125, narrow: 175 };

/** In pixels, with its margin. */
const TOOL_ROW_HEIGHT = 60;

/** The tools lie in a row at the canvas's foot: over a sheet, and where a column of them would not fit. */
export const areToolsInRow = (isSheet: boolean, height: number): boolean => isSheet || height < 450;

/** In pixels: what a waypoint's marks and name take on each side of it. */
const MARKS_REACH = 50;

/** In pixels: room for what floats over the canvas, and for the marks. A site's edge has none, and may come nearer. */
function margins(isOfSite = false): { side: number; top: number; bottom: number } {
  const { width, height } = currentView();
  const isInRow = areToolsInRow(useLayout.getState().isSheet, height);
  if (isOfSite) return { side: isInRow ? 8 : 64, top: 12, bottom: isInRow ? TOOL_ROW_HEIGHT : 12 };
  const tour = useTour.getState().isOn ? TOUR_HEIGHT[width < 560 ? 'narrow' : 'wide'] + 50 : 0;
  return {
    side: Math.min(110, width * 0.13),
    top: Math.max(Math.min(100, height * 0.19), Math.min(tour, height / 2)),
    bottom: Math.min(105, height * (isInRow ? 0.3 : 0.16)),
  };
}

/** The route keeps to the inside of a boundary or a map, so that is what fills the frame. */
const isWalledIn = (): boolean =>
  currentScene().boundary !== undefined || useBackdrop.getState().picture?.isMap === true;

/** What the frame of a lone point or of nothing goes by. With a body, it is close enough to draw a bay in. */
const sizeOfVehicle = ({ body, turningRadius }: Scene): number =>
  body ? Math.max(body.front + body.rear, turningRadius) / 2 : turningRadius;

/** Frames the waypoints, the route if it is known, and the zones near them. Short of a route, a picture. */
export function fitView(): void {
  const scene = currentScene();
  const { width, height } = currentView();
  const { side, top, bottom } = margins(isWalledIn());
  const { picture } = useBackdrop.getState();
  const isBare = scene.waypoints.length < 2 && (picture?.isMap || !scene.boundary);
  const subject =
    picture && isBare
      ? boundsOf([...scene.waypoints, ...subjectOf(picture)])
      : subjectBounds(scene, currentResult());
  const scaleFor = (bounds: Bounds): number =>
    scaleToFit(bounds, width - 2 * side || 1, height - top - bottom || 1, sizeOfVehicle(scene));
  const bounds = isWalledIn()
    ? withRoomAround(subject, scene.waypoints, MARKS_REACH / scaleFor(subject))
    : subject;
  const scale = scaleFor(bounds);
  setView({ x: bounds.centre.x, y: bounds.centre.y - (bottom - top) / 2 / scale, scale }, true);
}

function withRoomAround(bounds: Bounds, points: readonly Point[], room: number): Bounds {
  const cornersOf = ({ centre, width, height }: Bounds, beyond: number): Point[] =>
    [-1, 1].map((way) => ({
      x: centre.x + way * (width / 2 + beyond),
      y: centre.y + way * (height / 2 + beyond),
    }));
  return points.length > 0
    ? boundsOf([...cornersOf(bounds, 0), ...cornersOf(boundsOf(points), room)])
    : bounds;
}

export function resizeView(width: number, height: number): void {
  const { view, isFitted } = useViewStore.getState();
  // What is on screen stays where it is, measured from the top left corner.
  const middle = {
    x: view.x + (width - view.width) / 2 / view.scale,
    y: view.y - (height - view.height) / 2 / view.scale,
  };
  setView({ ...middle, width, height }, isFitted);
  // A sheet that opens does not hide part of a scene that was all in sight.
  const isCutOff = !usePointer.getState().isDragging && showsAll(view) && !showsAll(currentView());
  if (isFitted || isCutOff) fitView();
}

function showsAll(view: View): boolean {
  const tools = areToolsInRow(useLayout.getState().isSheet, view.height) ? TOOL_ROW_HEIGHT : 0;
  const open = { ...view, height: view.height - tools };
  return currentScene().waypoints.every((waypoint) => isInView(open, toScreen(view, waypoint), -25));
}

/** Only the vehicle gives such a canvas a scale. */
const isBlank = (scene: Scene): boolean => isEmpty(scene) && !scene.origin && !useBackdrop.getState().picture;

/** Frames each scene as it opens, and again if its route swings out of the frame. Finds a leg that is inspected out of sight. */
export function keepSubjectInView(): void {
  useSceneStore.subscribe(({ opened, scene, draft }, previous) => {
    // The tour sets k, which is no reason to keep its framing afterwards.
    const isToured = useTour.getState().isOn && !draft && scene.waypoints === previous.scene.waypoints;
    const isRescaled =
      isBlank(previous.scene) && isBlank(scene) && sizeOfVehicle(scene) !== sizeOfVehicle(previous.scene);
    if (opened !== previous.opened || isRescaled) fitView();
    else if (useViewStore.getState().isFitted && !isToured) useViewStore.setState({ isFitted: false });
  });
  useTour.subscribe(({ isOn }) => {
    if (isOn || useViewStore.getState().isFitted) fitView();
  });
  useAnswer.subscribe((state) => {
    const result = currentResult(state);
    if (!useViewStore.getState().isFitted || !result || state.isWorking) return;
    if (routeOutline(result).some(isNearEdge)) fitView();
  });
  useSelection.subscribe(({ legFrom }, previous) => {
    if (legFrom !== previous.legFrom) revealInspectedLeg();
  });
}

function isNearEdge(point: Point): boolean {
  const view = currentView();
  const { side, top, bottom } = margins(isWalledIn());
  const { x, y } = toScreen(view, point);
  return x < side * 0.7 || x > view.width - side / 2 || y < top * 0.6 || y > view.height - bottom * 0.6;
}

function revealInspectedLeg(): void {
  const result = currentResult();
  const leg = result?.legs.find(({ from }) => from === useSelection.getState().legFrom);
  if (!result || !leg) return;
  const outline = [leg.start, ...routeOutline({ ...result, legs: [leg], relaxedLegs: [] })];
  // A leg that was clicked is in sight, and then the view stays as it is.
  const view = currentView();
  const { centre, width, height } = boundsOf(outline);
  const isInSight =
    2 * Math.abs(centre.x - view.x) <= width + view.width / view.scale &&
    2 * Math.abs(centre.y - view.y) <= height + view.height / view.scale;
  if (!isInSight) reveal(outline);
}
