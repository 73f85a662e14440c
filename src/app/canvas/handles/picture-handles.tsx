import 'konva/lib/shapes/Line';
import { useEffect } from 'react';
import { Line } from 'react-konva/lib/ReactKonvaCore';
import { toScreen } from '../../../drawing/view.ts';
import { toRadians } from '../../../geometry/angles.ts';
import {
  centredAt,
  centreOf,
  scaledAbout,
  turnDegOf,
  turnedAbout,
  widthOf,
} from '../../backdrop/pictures/frame.ts';
import { useMeasured } from '../../backdrop/placing.ts';
import type { TurnedBox } from '../../editing/boxes.ts';
import { lentCanvas } from '../../gestures/lent-canvas.ts';
import { placingPicture } from '../../gestures/placing-picture.ts';
import { cornersOf, type Frame, useBackdrop, useBackdropTask } from '../../state/backdrop-store.ts';
import { usePointer } from '../../state/pointer-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { showDraftFrame, useSceneStore } from '../../state/scene-store.ts';
import { useView } from '../../state/view-store.ts';
import { BoxHandles } from './box-handles.tsx';
import { Handle } from './handle.tsx';

const boxOfFrame = (frame: Frame): TurnedBox => ({
  centre: centreOf(frame),
  width: widthOf(frame),
  height: Math.hypot(frame.down.x, frame.down.y),
  angleDeg: turnDegOf(frame),
});

function showInBox(frame: Frame, { centre, width, angleDeg }: TurnedBox): void {
  const scaled = scaledAbout(centredAt(frame, centre), centre, width / widthOf(frame));
  showDraftFrame(turnedAbout(scaled, centre, toRadians(angleDeg - turnDegOf(frame))));
}

/** While the picture is being placed: its edge, its handles, and the points that are measured or pinned. */
export function PictureHandles() {
  const view = useView();
  const task = useBackdropTask((state) => state.task);
  const shown = useBackdrop(({ picture }) => picture?.frame);
  const saved = useSceneStore(({ backdrop }) => backdrop.picture?.frame);
  const isOnBox = usePointer(({ target }) => target.kind === 'box');
  const pixels = useMeasured(({ points }) => points).map((point) => toScreen(view, point));
  const style = { stroke: usePalette().selection, strokeWidth: 2, listening: false };
  useEffect(() => {
    lentCanvas.choose = placingPicture;
    return () => {
      lentCanvas.choose = undefined;
    };
  }, []);
  if (!shown || !saved) return null;
  const edge = cornersOf(shown).map((corner) => toScreen(view, corner));
  return (
    <>
      <Line points={edge.flatMap(({ x, y }) => [x, y])} closed {...style} />
      {pixels.length > 1 && <Line points={pixels.flatMap(({ x, y }) => [x, y])} {...style} />}
      {pixels.map((pixel, index) => (
        <Handle key={index} {...pixel} radius={4} isActive={task === 'pinning'} />
      ))}
      {task === 'placing' && (shown === saved || isOnBox) && (
        // Above the picture, the bar would hide the knob.
        <BoxHandles box={boxOfFrame(saved)} keepsRatio knobDeg={90} onDrag={(box) => showInBox(saved, box)} />
      )}
    </>
  );
}
