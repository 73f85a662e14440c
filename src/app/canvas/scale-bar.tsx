import { scaleBarShapes } from '../../drawing/grid-shapes.ts';
import { useScene } from '../state/scene-store.ts';
import { Shapes } from './shapes.tsx';
import { useLook } from './use-look.ts';

export function ScaleBar() {
  const unit = useScene((scene) => scene.unit);
  const look = useLook();
  return <Shapes shapes={scaleBarShapes({ x: 16, y: look.view.height - 16 }, unit, look)} />;
}
