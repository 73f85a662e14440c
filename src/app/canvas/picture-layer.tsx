import { picture } from '../../drawing/picture.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { usePreferences } from '../state/preferences-store.ts';
import { useScene } from '../state/scene-store.ts';
import { PacedLayer } from './paced-layer.tsx';
import { paint } from './paint.ts';
import { useLook } from './use-look.ts';

const PROVISIONAL_OPACITY = 0.5;

/** The scene and its routes: just what an export shows. */
export function PictureLayer() {
  const waypoints = useScene((scene) => scene.waypoints);
  const answer = useAnswer((state) => state.answer);
  const layers = usePreferences((state) => state.layers);
  const isProvisional = useIsProvisional();
  const numbers = useVisitingNumbers();
  const look = useLook();

  function draw(context: CanvasRenderingContext2D): void {
    const subject = { waypoints, numbers, result: answer?.result, sectors: answer?.detail.sectors };
    for (const { shapes, isSolved } of picture(subject, layers, look)) {
      paint(context, shapes, isSolved && isProvisional ? PROVISIONAL_OPACITY : 1);
    }
  }

  return <PacedLayer view={look.view} draw={draw} />;
}
