import { Shape as KonvaShape } from 'react-konva/lib/ReactKonvaCore';
import type { Shape } from '../../drawing/shapes.ts';
import { paint } from './paint.ts';

/** One Konva node paints a whole list. A node for each shape would not keep up with a thousand waypoints. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }) {
  return <KonvaShape sceneFunc={(context) => paint(context._context, shapes)} />;
}
