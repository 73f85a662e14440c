import { useEffect, useMemo, useRef } from 'react';
import { formatLength } from '../../common/format-number.ts';
import { Pen } from '../../drawing/shapes.ts';
import { wedgeOf } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Answer } from '../solving/answer-store.ts';
import { useJob } from '../solving/use-job.ts';
import { usePalette } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';
import { HEAT_GRADIENT, heatImage, rangeOf } from './heat-colours.ts';
import { boundMark, heatMapShapes, PLOT, routeMark } from './heat-map-shapes.ts';

const KEY_CENTRE = { x: 8, y: 8 };

/** The leg's length, or with a price its cost, for every pair of headings at its ends. */
export function HeatMapFigure({ answer, legIndex }: { answer: Answer; legIndex: number }) {
  const { scene, result } = answer;
  const { from, to } = result.legs[legIndex];
  const palette = usePalette();
  const input = useMemo(() => {
    const centreOf = (index: number) => ({ ...scene.waypoints[index], ...wedgeOf(scene.waypoints[index]) });
    const { turningRadius: radius, reverseFactor, cuspCost, forwardOnly } = scene;
    return {
      from: centreOf(from),
      to: centreOf(to),
      radius,
      vehicle: { reverseFactor, cuspCost, forwardOnly },
    };
  }, [scene, from, to]);
  const { output: map, isDone, failure } = useJob('heatMap', input);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (map) canvas.current?.getContext('2d')?.putImageData(heatImage(map), 0, 0);
  }, [map]);
  if (failure)
    return <p role="alert">The heat map could not be computed ({failure}). Select the leg again to retry.</p>;

  const measure = result.cost === undefined ? 'length' : 'cost';
  const range = map && rangeOf(map);
  const key = [
    {
      label: 'Allowed',
      shapes: new Pen().box({ x: 2, y: 2 }, { x: 14, y: 14 }).shapes({ stroke: palette.ink, width: 1.5 }),
    },
    { label: 'Route', shapes: routeMark(KEY_CENTRE) },
    { label: 'Lower-bound route', shapes: boundMark(KEY_CENTRE) },
  ];
  return (
    <figure className="heat-map" aria-busy={!isDone}>
      <figcaption>
        This leg’s {measure}, for every pair of headings{hasZones(scene) && ', ignoring zones'}
        {scene.steeringLength ? ', if the car steered at once' : ''}
      </figcaption>
      <div
        className="heat-plot"
        role="img"
        aria-label={`Heat map of ${measure} over departure and arrival heading`}
      >
        <canvas
          ref={canvas}
          width={map?.size}
          height={map?.size}
          style={{ left: PLOT.left, top: PLOT.top, width: PLOT.side, height: PLOT.side }}
        />
        <ShapesSvg
          shapes={heatMapShapes(answer, legIndex, palette)}
          width={PLOT.width}
          height={PLOT.height}
        />
        <span className="heat-up">Arrival at {to + 1}</span>
        <span className="heat-across">Departure from {from + 1}</span>
      </div>
      <p className="heat-scale">
        {range && formatLength(range.least, scene.unit)}
        <span style={{ background: HEAT_GRADIENT }} />
        {range && formatLength(range.most, scene.unit)}
      </p>
      <ul className="chart-key">
        {key.map(({ label, shapes }) => (
          <li key={label}>
            <ShapesSvg shapes={shapes} width={16} height={16} />
            {label}
          </li>
        ))}
      </ul>
    </figure>
  );
}
