import { scaleBarShapes } from '../../drawing/grid-shapes.ts';
import { usePalette } from '../state/preferences-store.ts';
import { useScene } from '../state/scene-store.ts';
import { useViewStore } from '../state/view-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';

export function ScaleBar() {
  const unit = useScene((scene) => scene.unit);
  const scale = useViewStore(({ view }) => view.scale);
  const palette = usePalette();
  const shapes = scaleBarShapes({ x: 4, y: 19.5 }, unit, { view: { scale }, palette });
  return <ShapesSvg shapes={shapes} width={126} height={24} />;
}
