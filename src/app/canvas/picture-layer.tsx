import { Layer } from 'react-konva/lib/ReactKonvaCore';
import { scaleBarShapes } from '../../drawing/grid-shapes.ts';
import { picture } from '../../drawing/picture.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { usePreferences } from '../state/preferences-store.ts';
import { useScene } from '../state/scene-store.ts';
import { Shapes } from './shapes.tsx';
import { useLook } from './use-look.ts';

const PROVISIONAL_OPACITY = 0.5;

/** The scene and its routes: just what an export shows. */
export function PictureLayer() {
  const { waypoints, unit } = useScene((scene) => scene);
  const answer = useAnswer((state) => state.answer);
  const layers = usePreferences((state) => state.layers);
  const isProvisional = useIsProvisional();
  const numbers = useVisitingNumbers();
  const look = useLook();
  const groups = picture(
    { waypoints, numbers, result: answer?.result, sectors: answer?.detail.sectors },
    layers,
    look,
  );
  return (
    <Layer listening={false}>
      {groups.map(({ id, shapes, isSolved }) => (
        <Shapes key={id} shapes={shapes} opacity={isSolved && isProvisional ? PROVISIONAL_OPACITY : 1} />
      ))}
      <Shapes shapes={scaleBarShapes({ x: 16, y: look.view.height - 16 }, unit, look)} />
    </Layer>
  );
}
