import { useCallback, useMemo, useRef, useState } from 'react';
import { type Bounds, scaleToFit } from '../../../drawing/bounds.ts';
import { markSizes } from '../../../drawing/crowding.ts';
import { scaleBarShapes } from '../../../drawing/grid-shapes.ts';
import type { Look } from '../../../drawing/look.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { siteGroups } from '../../../drawing/zone-shapes.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { ShapesSvg } from '../../ui/shapes-svg.tsx';
import { useResize } from '../../ui/use-resize.ts';

interface Props {
  scene: ValidScene;
  bounds: Bounds;
  /** In pixels. */
  margin: number;
  /** What goes over the scene's zones. It must be the same at each render, unless it draws something else. */
  shapesOf: (look: Look) => Shape[];
}

/** A dialog's small picture of a scene. */
export function Plot({ scene, bounds, margin, shapesOf }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState([0, 0]);
  useResize(
    frame,
    useCallback((width: number, height: number) => setSize([width, height]), []),
  );
  const palette = usePalette();
  const shapes = useMemo(() => {
    if (Math.min(width, height) <= 2 * margin) return [];
    const scale = scaleToFit(bounds, width - 2 * margin, height - 2 * margin, scene.turningRadius);
    const view = { ...bounds.centre, scale, width, height };
    const look = { view, palette, sizes: markSizes(scene.waypoints, view) };
    const site = siteGroups({ ...scene, clearance: 0 }, { view, palette, showsNames: false, isMap: true });
    return [
      ...site.flatMap(({ shapes }) => shapes),
      ...shapesOf(look),
      ...scaleBarShapes({ x: 12, y: height - 12 }, scene.unit, look),
    ];
  }, [scene, bounds, margin, shapesOf, width, height, palette]);
  return (
    <div className="plot" ref={frame}>
      <ShapesSvg shapes={shapes} width={width} height={height} />
    </div>
  );
}
