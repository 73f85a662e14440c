import { clamp } from '../../../common/clamp.ts';
import { withUnit } from '../../../common/format-number.ts';
import { northArrowShapes, scaleBarShapes } from '../../../drawing/grid-shapes.ts';
import { toWorld } from '../../../drawing/view.ts';
import { useChosenAxes, useGlobe } from '../../editing/globe.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { useScene } from '../../state/scene-store.ts';
import { useView, useViewStore } from '../../state/view-store.ts';
import { ShapesSvg } from '../../ui/shapes-svg.tsx';

/** What tells the user where they are: the scale, the pointer's position, and on the Earth, north. */
export function Bearings() {
  const unit = useScene((scene) => scene.unit);
  const origin = useScene((scene) => scene.origin);
  const scale = useViewStore(({ view }) => view.scale);
  const palette = usePalette();
  return (
    <>
      <div className="bearings">
        <ShapesSvg
          shapes={scaleBarShapes({ x: 4, y: 19.5 }, unit, { view: { scale }, palette })}
          width={126}
          height={24}
        />
        <PointerPosition unit={unit} />
      </div>
      {origin && (
        <div className="north" role="img" aria-label="North is up">
          <ShapesSvg shapes={northArrowShapes({ x: 12, y: 20 }, palette)} width={24} height={36} />
        </div>
      )}
    </>
  );
}

function PointerPosition({ unit }: { unit?: string }) {
  // A drag has a readout of its own.
  const isDragging = usePointer((state) => state.isDragging);
  const pixel = useMouse((state) => state.pixel);
  const view = useView();
  const { placeAt, grid } = useGlobe();
  const isInGrid = useChosenAxes() === grid;
  if (!pixel || isDragging) return null;
  const point = toWorld(view, pixel);
  const decimals = clamp(Math.ceil(Math.log10(view.scale)), 0, 20);
  const place = placeAt?.(point);
  const inGrid = isInGrid && grid?.valuesAt(point);
  const pair = (inGrid || [point.x, point.y]).map((value) => value.toFixed(decimals)).join(', ');
  return (
    <output className="pointer-position" aria-label="Pointer position" aria-live="off">
      {place && <span>{place}</span>}
      <span>{inGrid ? pair : withUnit(pair, unit)}</span>
    </output>
  );
}
