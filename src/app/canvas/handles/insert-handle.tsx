import { Pen } from '../../../drawing/shapes.ts';
import { toScreen } from '../../../drawing/view.ts';
import type { Leg } from '../../../result/result.ts';
import { handleSizes, middleOfLeg } from '../../gestures/handles.ts';
import { currentResult, useAnswer } from '../../solving/answer-store.ts';
import { usePointer } from '../../state/pointer-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useView } from '../../state/view-store.ts';
import { Knob, type Sign } from './knob.tsx';

const PLUS: Sign = {
  width: 1.5,
  trace: (radius) =>
    new Pen()
      .line({ x: -radius / 2, y: 0 }, { x: radius / 2, y: 0 })
      .line({ x: 0, y: -radius / 2 }, { x: 0, y: radius / 2 }),
};

/** In the middle of the selected leg, for inserting a waypoint there. */
export function InsertHandle() {
  const legFrom = useSelection((selection) => selection.legFrom);
  const isDragging = usePointer((pointer) => pointer.isDragging);
  const result = useAnswer((state) => (legFrom === null || isDragging ? undefined : currentResult(state)));
  const leg = result?.legs.find(({ from }) => from === legFrom);
  return result && leg && <OnLeg leg={leg} turningRadius={result.turningRadius} />;
}

function OnLeg({ leg, turningRadius }: { leg: Leg; turningRadius: number }) {
  const { target, isTouch } = usePointer();
  const at = toScreen(useView(), middleOfLeg(leg, turningRadius));
  const radius = handleSizes(isTouch).radius + 3;
  return <Knob at={at} radius={radius} sign={PLUS} isActive={target.kind === 'insert'} rimWidth={1.5} />;
}
