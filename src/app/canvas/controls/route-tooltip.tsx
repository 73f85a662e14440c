import { formatLength } from '../../../common/format-number.ts';
import { angleOf, describeSegment, describeWheels } from '../../explain/words.ts';
import { currentResult, useAnswer } from '../../solving/answer-store.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { useScene } from '../../state/scene-store.ts';
import { useTool } from '../../state/tool-store.ts';
import { currentView } from '../../state/view-store.ts';

export function RouteTooltip() {
  const target = usePointer(({ target, isDragging }) => ('from' in target && !isDragging ? target : null));
  const pixel = useMouse((state) => target && state.pixel);
  const inspects = useTool(({ tool }) => tool === 'select');
  const result = useAnswer(currentResult);
  const unit = useScene((scene) => scene.unit);
  if (!target || !pixel || !result) return null;

  const click = inspects ? 'Click' : 'Right-click';
  let [title, detail, tip] = ['Insert a waypoint', '', 'Click or drag'];
  if (target.kind === 'segment' && target.isAtCusp) {
    const change = target.piece.segment.gear === 'reverse' ? 'starts to reverse' : 'drives forward again';
    [title, detail, tip] = ['Cusp', `The car stops and ${change}`, `${click} to see why`];
  } else if (target.kind === 'segment') {
    const { segment } = target.piece;
    const angle = angleOf([segment], result.turningRadius);
    const length = formatLength(segment.length, unit);
    [title, detail, tip] = [
      describeSegment(segment),
      [length, angle, describeWheels(segment)].filter(Boolean).join(' · '),
      `${click} to inspect the leg`,
    ];
  }
  // It opens toward the middle of the canvas, so no edge cuts it off.
  const { width, height } = currentView();
  const shift = (isPastMiddle: boolean): string => (isPastMiddle ? 'calc(-100% - 14px)' : '14px');
  const translate = `${shift(pixel.x > width / 2)} ${shift(pixel.y > height / 2)}`;
  return (
    <div role="tooltip" className="tooltip route-tooltip" style={{ left: pixel.x, top: pixel.y, translate }}>
      <strong>{title}</strong>
      {detail && <span>{detail}</span>}
      <small>{tip}</small>
    </div>
  );
}
