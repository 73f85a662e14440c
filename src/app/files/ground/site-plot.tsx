import { useCallback, useMemo } from 'react';
import { boundsOf, subjectBounds } from '../../../drawing/bounds.ts';
import type { Look } from '../../../drawing/look.ts';
import { dotShapes } from '../../../drawing/waypoint-shapes.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { Plot } from '../parts/plot.tsx';

/** All of a scene's zones with its waypoints, however far apart they lie: a wrong place should show. */
export function SitePlot({ scene }: { scene: ValidScene }) {
  const bounds = useMemo(() => {
    const { centre, width, height } = subjectBounds({ ...scene, waypoints: [] });
    const corners = [-0.5, 0.5].map((side) => ({ x: centre.x + side * width, y: centre.y + side * height }));
    return boundsOf([...scene.waypoints, ...corners]);
  }, [scene]);
  const shapesOf = useCallback((look: Look) => dotShapes(scene.waypoints, look), [scene]);
  return <Plot scene={scene} bounds={bounds} margin={28} shapesOf={shapesOf} />;
}
