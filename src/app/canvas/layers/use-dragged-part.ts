import { useMemo, useState } from 'react';
import { create } from 'zustand';
import type { Look } from '../../../drawing/look.ts';
import { useAnswer } from '../../solving/answer-store.ts';
import { useIsProvisional } from '../../solving/use-provisional.ts';
import { useScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import type { Draw } from '../painting/surface.ts';

/** A moved waypoint changes the route by under a pixel this many stops away. */
const STOPS_AROUND = 6;
const MOST_DRAGGED = 20;
const MOST_PAINTED_EVERY_FRAME = 250;

export const useIsLongRoute = (): boolean =>
  useScene(({ waypoints }) => waypoints.length > MOST_PAINTED_EVERY_FRAME);

/** What paints the dragged part. The overlay does that, since it is painted in each frame of a drag anyway. */
export const useDraggedPicture = create<{ draw?: Draw }>(() => ({}));

/** The dragged waypoints and their neighbours along the route, from the first move until the route is solved. */
export function useDraggedPart(isWanted: boolean): Look['part'] {
  const selected = useSelection(({ waypoints }) => waypoints);
  const count = useScene(({ waypoints }) => waypoints.length);
  const isDrafting = useSceneStore(({ draft }) => draft !== null);
  const isProvisional = useIsProvisional();
  const latestOrder = useAnswer(({ answer }) => answer?.result.order);
  // A drag holds the order, so the one that it began with will do.
  const [order, setOrder] = useState<readonly number[]>();
  const applies =
    isWanted && selected.length > 0 && selected.length <= MOST_DRAGGED && latestOrder?.length === count;
  if (!order && applies && isDrafting) setOrder(latestOrder);
  if (order && !(applies && isProvisional && order.length === count)) setOrder(undefined);
  return useMemo(() => {
    if (!order) return undefined;
    const near = new Set<number | undefined>();
    for (const place of selected.map((index) => order.indexOf(index))) {
      for (let step = -STOPS_AROUND; step <= STOPS_AROUND; step++)
        near.add(order.at((place + step) % order.length));
    }
    return (waypoint) => near.has(waypoint);
  }, [order, selected]);
}
