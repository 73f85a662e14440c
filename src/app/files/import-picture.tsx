import { useCallback, useMemo, useRef, useState } from 'react';
import { boundsOf, scaleToFit } from '../../drawing/bounds.ts';
import { markSizes } from '../../drawing/crowding.ts';
import { formatNumber, withUnit } from '../../drawing/figures.ts';
import { scaleBarShapes } from '../../drawing/grid-shapes.ts';
import { ALL_LAYERS } from '../../drawing/look.ts';
import type { Palette } from '../../drawing/palette.ts';
import { picture } from '../../drawing/picture.ts';
import { Pen, type Shape } from '../../drawing/shapes.ts';
import { toScreen } from '../../drawing/view.ts';
import { type ValidScene, wedgeOf } from '../../scene/scene.ts';
import { usePalette } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';
import { useResize } from '../ui/use-resize.ts';

const MARGIN = 48;
const ROWS_SHOWN = 3;

/** The points as the canvas will show them, and the first few in figures. */
export function ImportPicture({ scene }: { scene: ValidScene }) {
  const frame = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState([0, 0]);
  useResize(
    frame,
    useCallback((width: number, height: number) => setSize([width, height]), []),
  );
  const palette = usePalette();
  const shapes = useMemo(
    () => (width > 2 * MARGIN ? shapesOf(scene, width, height, palette) : []),
    [scene, width, height, palette],
  );
  return (
    <>
      <div className="import-picture" ref={frame}>
        <ShapesSvg shapes={shapes} width={width} height={height} />
      </div>
      <table className="import-rows" aria-label="The first waypoints">
        <thead>
          <tr>
            {['Name', 'x', 'y', 'Heading', 'FOV'].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {scene.waypoints.slice(0, ROWS_SHOWN).map((waypoint, index) => (
            <tr key={index}>
              <td>{waypoint.name ?? index + 1}</td>
              <td>{withUnit(formatNumber(waypoint.x, 6), scene.unit)}</td>
              <td>{withUnit(formatNumber(waypoint.y, 6), scene.unit)}</td>
              <td>{waypoint.headingDeg === undefined ? 'any' : `${formatNumber(waypoint.headingDeg)}°`}</td>
              <td>{formatNumber(wedgeOf(waypoint).fovDeg)}°</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function shapesOf(
  { waypoints, turningRadius, unit }: ValidScene,
  width: number,
  height: number,
  palette: Palette,
): Shape[] {
  const bounds = boundsOf(waypoints);
  const scale = scaleToFit(bounds, width - 2 * MARGIN, height - 2 * MARGIN, turningRadius);
  const view = { ...bounds.centre, scale, width, height };
  const look = { view, palette, sizes: markSizes(waypoints, view) };
  const order = new Pen().line(...waypoints.map((waypoint) => toScreen(view, waypoint)));
  return [
    ...order.shapes({ stroke: palette.mutedInk, width: 1, dash: [2, 4] }),
    ...picture({ waypoints }, { ...ALL_LAYERS, grid: false }, look).flatMap(({ shapes }) => shapes),
    ...scaleBarShapes({ x: 12, y: height - 12 }, unit, look),
  ];
}
