import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { BlockedAt } from '../../../drawing/wedge-shapes.ts';
import { isDetailed } from '../../../drawing/zone-shapes.ts';
import { hasZones } from '../../../zones/zone.ts';
import { useAnswer } from '../../solving/answer-store.ts';
import { currentScene, useScene, useSceneStore } from '../../state/scene-store.ts';

const loadLegTest = () => import('./blocked-legs.ts');
const loadHeadingTest = () => import('../../../drawing/blocked-headings.ts');

/** The collision tests load with the first scene that needs them. Until then, or if they fail to, nothing is marked. */
function useLoaded<Module>(load: () => Promise<Module>, isNeeded: boolean): Module | undefined {
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (isNeeded) load().then(setModule, () => undefined);
  }, [load, isNeeded]);
  return module;
}

/** The answer lags behind a zone that is dragged, drawn or brought back by an undo, and behind a body that grows. */
export function useBlockedLegs(): ReadonlySet<number> | undefined {
  const test = useLoaded(loadLegTest, useScene(hasZones));
  const stale = useAnswer(({ answer, isCurrent }) => (isCurrent ? null : answer));
  const obstacles = useScene((scene) => scene.obstacles);
  const boundary = useScene((scene) => scene.boundary);
  const clearance = useScene((scene) => scene.clearance);
  const body = useScene((scene) => scene.body);
  // As text, so that the same legs give the same set, and the picture is not painted again for them.
  const list = useMemo(
    () =>
      stale && test?.blockedLegs(stale.result, stale.scene, { obstacles, boundary, clearance, body }).join(),
    [test, stale, obstacles, boundary, clearance, body],
  );
  return useMemo(() => (list ? new Set(list.split(',').map(Number)) : undefined), [list]);
}

/** A map's walls take too long to index in each frame, so there the marks wait for the end of a zone's drag. */
export function useBlockedHeadings(): BlockedAt | undefined {
  const isNeeded = useScene(
    (scene) => scene.body !== undefined && scene.waypoints.length > 0 && hasZones(scene),
  );
  const test = useLoaded(loadHeadingTest, isNeeded);
  const isMap = useSceneStore(({ scene }) => isNeeded && isDetailed(scene));
  const site = useSceneStore(
    useShallow(({ scene, draft }) => {
      const { obstacles, boundary, clearance, body } = (!isMap && draft) || scene;
      // Each edit copies the body, so it is compared by its figures.
      return isNeeded && body ? { obstacles, boundary, clearance, ...body } : undefined;
    }),
  );
  return useMemo(() => {
    if (!site) return undefined;
    const { front, rear, width, ...zones } = site;
    return test?.blockedHeadingsIn({
      ...zones,
      body: { front, rear, width },
      waypoints: currentScene().waypoints,
    });
  }, [test, site]);
}
