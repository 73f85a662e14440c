import { useCallback, useMemo } from 'react';
import { formatNumber, withUnit } from '../../../common/format-number.ts';
import { subjectBounds } from '../../../drawing/bounds.ts';
import { ALL_LAYERS, type Look } from '../../../drawing/look.ts';
import { picture } from '../../../drawing/picture.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { toScreen } from '../../../drawing/view.ts';
import { type ValidScene, wedgeOf } from '../../../scene/scene.ts';
import { decimalsForSize, fixed } from '../../table/column-format.ts';
import { Plot } from '../parts/plot.tsx';

const ROWS_SHOWN = 3;

/** The points as the canvas will show them, and the first few in figures. */
export function ImportPicture({ scene }: { scene: ValidScene }) {
  const bounds = useMemo(() => subjectBounds(scene), [scene]);
  // One precision for all, so that a projection's dust reads as 0.00.
  const decimals = decimalsForSize(Math.max(bounds.width, bounds.height) || 10);
  const coordinate = (value: number): string => withUnit(fixed(value, decimals), scene.unit);
  return (
    <>
      <Plot
        scene={scene}
        bounds={bounds}
        margin={44}
        shapesOf={useCallback((look) => shapesOf(scene, look), [scene])}
      />
      <table className="import-rows" aria-label="The first waypoints">
        <thead>
          <tr>
            {['Name', 'x', 'y', 'Heading', 'Wedge'].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {scene.waypoints.slice(0, ROWS_SHOWN).map((waypoint, index) => (
            <tr key={index}>
              <td>{waypoint.name ?? index + 1}</td>
              <td>{coordinate(waypoint.x)}</td>
              <td>{coordinate(waypoint.y)}</td>
              <td>{waypoint.headingDeg === undefined ? 'any' : `${formatNumber(waypoint.headingDeg)}°`}</td>
              <td>{formatNumber(wedgeOf(waypoint).fovDeg)}°</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function shapesOf({ waypoints, order }: ValidScene, look: Look): Shape[] {
  const listed = new Pen().through(
    order === 'given' ? waypoints.map((waypoint) => toScreen(look.view, waypoint)) : [],
  );
  return [
    ...listed.shapes({ stroke: look.palette.mutedInk, width: 1, dash: [2, 4] }),
    ...picture({ waypoints }, ALL_LAYERS, look).flatMap(({ shapes }) => shapes),
  ];
}
