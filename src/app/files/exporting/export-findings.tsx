import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useCallback, useMemo } from 'react';
import { hasPrice } from '../../../cars/seam/vehicle.ts';
import { countOf } from '../../../common/format-number.ts';
import { boundsOf } from '../../../drawing/bounds.ts';
import { CROWDED } from '../../../drawing/crowding.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { distanceBetween, toScreen } from '../../../drawing/view.ts';
import { oneDot } from '../../../drawing/waypoint-shapes.ts';
import type { Note } from '../../../formats/common/options.ts';
import type { ExportPoint, ExportPreview } from '../../../formats/export-preview.ts';
import type { Nav2Route } from '../../../formats/nav2/parts.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { ACTIONS } from '../../actions/actions.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { Button } from '../../ui/button.tsx';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { Plot } from '../parts/plot.tsx';

/** What a file will hold. */
export function ExportContents({ scene, preview }: { scene: ValidScene; preview: ExportPreview }) {
  const { points, itemCount, firstGear, nav2 } = preview;
  const bounds = useMemo(
    () => boundsOf([...points, ...(nav2?.parts.flatMap(({ tail }) => tail) ?? [])]),
    [points, nav2],
  );
  const shapesOf = useCallback(
    (look: Look) => [...(nav2 ? tailShapes(nav2, look) : []), ...pointShapes(points, look)],
    [points, nav2],
  );
  const palette = usePalette();
  const facts = [
    nav2
      ? `${countOf(nav2.parts.length, 'part')}.`
      : itemCount === undefined
        ? `${countOf(points.length, 'point')}.`
        : `${countOf(itemCount, 'item')}, with home.`,
    `It starts ${firstGear === 'reverse' ? 'in reverse' : 'forward'}.`,
    ...(itemCount === undefined ? [] : ['Home is waypoint 1.']),
  ];
  return (
    <figure aria-label="The points in the file">
      <Plot scene={scene} bounds={bounds} margin={24} shapesOf={shapesOf} />
      <figcaption>
        <output aria-label="Contents">{facts.join(' ')}</output>
        {points.some(({ gear }) => gear === 'reverse') && (
          <small>
            <i style={{ borderColor: palette.right }} /> In reverse
          </small>
        )}
        {nav2 && (
          <small>
            <i className="tail" style={{ borderColor: palette.jump }} /> Tail
          </small>
        )}
        {nav2 && nav2.tightCusps.length > 0 && (
          <small>
            <i className="ring" style={{ borderColor: palette.violation }} /> Too short
          </small>
        )}
      </figcaption>
    </figure>
  );
}

interface WarningsProps {
  scene: ValidScene;
  warnings: Note[];
  /** A button to go beside a warning. */
  remedyOf?: (warning: Note) => ReactNode;
}

/** How a file could send a vehicle astray, or lose a part of its job. */
export function ExportWarnings({ scene, warnings, remedyOf }: WarningsProps) {
  if (warnings.length === 0) return null;
  return (
    <ul className="export-warnings" aria-label="Warnings">
      {warnings.map((warning) => (
        <li key={warning.message}>
          <TriangleAlert size={15} aria-hidden />
          <span>{warning.message}</span>
          {warning.option === 'reverseFactor' && <PriceButton isPriced={hasPrice(scene)} />}
          {remedyOf?.(warning)}
        </li>
      ))}
    </ul>
  );
}

/** A first price shows its effect right here. One that is set already is changed under Vehicle. */
function PriceButton({ isPriced }: { isPriced: boolean }) {
  function onClick(): void {
    if (isPriced) closeFileDialog();
    ACTIONS.priceReversing.run();
  }
  return (
    <Button
      label={isPriced ? 'Change the price' : ACTIONS.priceReversing.label}
      className="small outlined"
      onClick={onClick}
    />
  );
}

/** The tails, and a ring at each cusp that lacks the room for a whole one. */
function tailShapes({ parts, tightCusps }: Nav2Route, { view, palette }: Look): Shape[] {
  const [tails, rings] = [new Pen(), new Pen()];
  for (const { poses, tail } of parts) {
    if (tail.length > 0) tails.through([...poses.slice(-1), ...tail].map((pose) => toScreen(view, pose)));
  }
  for (const cusp of tightCusps) rings.circle(toScreen(view, cusp), 9);
  return [
    ...tails.shapes({ stroke: palette.jump, width: 4 }),
    ...rings.shapes({ stroke: palette.violation, width: 1.5 }),
  ];
}

/** A dot for each point that has room for one, and the straight lines that a vehicle would join them with. */
function pointShapes(points: readonly ExportPoint[], { view, palette }: Look): Shape[] {
  if (points.length === 0) return [];
  const pens = { forward: [new Pen(), new Pen()], reverse: [new Pen(), new Pen()] };
  let [from, dot] = [toScreen(view, points[0]), { x: Infinity, y: Infinity }];
  points.forEach((point, index) => {
    const at = toScreen(view, point);
    if (distanceBetween(from, at) < 1.5 && index < points.length - 1) return;
    pens[points[Math.max(index - 1, 0)].gear][0].line(from, at);
    from = at;
    if (distanceBetween(dot, at) < 3) return;
    pens[point.gear][1].circle(at, 1.75);
    dot = at;
  });
  return [
    ...pens.forward[0].shapes({ stroke: palette.straight, width: 1 }),
    ...pens.reverse[0].shapes({ stroke: palette.right, width: 1 }),
    ...pens.forward[1].shapes({ fill: palette.straight }),
    ...pens.reverse[1].shapes({ fill: palette.paper, stroke: palette.right, width: 1 }),
    ...oneDot(toScreen(view, points[0]), 1, { palette, sizes: CROWDED }),
  ];
}
