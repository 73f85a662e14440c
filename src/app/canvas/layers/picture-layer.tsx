import { useCallback, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { Look } from '../../../drawing/look.ts';
import { picture, type Subject } from '../../../drawing/picture.ts';
import { hasZones } from '../../../zones/zone.ts';
import { useAnswer } from '../../solving/answer-store.ts';
import { useIsProvisional } from '../../solving/use-provisional.ts';
import { usePalette, usePreferences } from '../../state/preferences-store.ts';
import { currentScene, useScene } from '../../state/scene-store.ts';
import { useViewStore } from '../../state/view-store.ts';
import { useMarkSizes } from '../../view/marks.ts';
import { paintGroups } from '../painting/paint.ts';
import { PaintedLayer } from '../painting/painted-layer.tsx';
import type { Draw } from '../painting/surface.ts';
import { failureShapes } from './failure-shapes.ts';
import { useBlockedHeadings, useBlockedLegs } from './use-blocked.ts';
import { useDraggedPart, useDraggedPicture, useIsLongRoute } from './use-dragged-part.ts';

const PROVISIONAL_OPACITY = 0.5;
/** A drag that rests this long has the far parts of its route painted too. */
const REST_MS = 400;

/**
 * The waypoints and their routes: just what an export shows. A long route is too slow to paint in each frame, so
 * the part around a dragged waypoint goes to the overlay, and the rest holds still.
 */
export function PictureLayer() {
  const waypoints = useScene((scene) => scene.waypoints);
  const answer = useAnswer((state) => state.answer);
  const blocked = useBlockedLegs();
  const body = useScene((scene) => scene.body);
  const blockedAt = useBlockedHeadings();
  const isCased = useViewStore((state) => state.isOverPicture);
  const isAmongZones = useScene(hasZones);
  const subject = useMemo(
    () => ({
      waypoints,
      result: answer?.result,
      sectors: answer?.detail.sectors,
      blocked,
      body,
      blockedAt,
      isCased,
      isAmongZones,
    }),
    [waypoints, answer, blocked, body, blockedAt, isCased, isAmongZones],
  );
  const isLong = useIsLongRoute();
  const dragged = useDraggedPart(isLong);
  const still = useHeld(subject, dragged !== undefined);
  const rest = useMemo(() => dragged && ((waypoint: number) => !dragged(waypoint)), [dragged]);
  const opacity = useIsProvisional() ? PROVISIONAL_OPACITY : 1;
  // The rest fades, and this stands out from it.
  const drawDragged = useDraw(subject, dragged, 1);
  useLayoutEffect(() => {
    if (dragged) useDraggedPicture.setState({ draw: drawDragged });
    return dragged && (() => useDraggedPicture.setState({ draw: undefined }));
  }, [dragged, drawDragged]);
  // A leg that has come to cross a zone cannot wait to be taken away.
  const pace = blocked ? 1 : waypoints.length / 16;
  return <PaintedLayer name="picture" draw={useDraw(still, rest, opacity)} pace={isLong ? pace : 0} />;
}

/** While it is held, a value changes only once it has come to rest. */
function useHeld(subject: Subject, isHeld: boolean): Subject {
  const [held, setHeld] = useState<Subject>();
  if (isHeld !== (held !== undefined)) setHeld(isHeld ? subject : undefined);
  useEffect(() => {
    const timer = isHeld ? setTimeout(() => setHeld(subject), REST_MS) : undefined;
    return () => clearTimeout(timer);
  }, [subject, isHeld]);
  return (isHeld && held) || subject;
}

function useDraw(subject: Subject, part: Look['part'], opacity: number): Draw {
  const layers = usePreferences((state) => state.layers);
  const palette = usePalette();
  const sizes = useMarkSizes();
  const failure = useAnswer(({ noRoute }) => noRoute?.failure);
  return useCallback<Draw>(
    (context, view) => {
      const look = { view, palette, sizes, part };
      const shapes = failure ? failureShapes(failure, currentScene(), look) : [];
      paintGroups(
        context,
        [{ id: 'failure', shapes, isSolved: true }, ...picture(subject, layers, look)],
        opacity,
      );
    },
    [subject, layers, palette, sizes, part, opacity, failure],
  );
}
