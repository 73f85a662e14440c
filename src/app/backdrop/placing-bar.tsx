import { type SubmitEvent, useId, useState } from 'react';
import { LIMITS } from '../../scene/limits.ts';
import { useBackdropTask } from '../state/backdrop-store.ts';
import { CLICK } from '../state/platform.ts';
import { useScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { readNumber } from '../ui/read-number.ts';
import { cancelPlacing, finishPlacing, setMeasuredDistance, startPlacing, useMeasured } from './placing.ts';
import { ScalingButtons } from './scaling-buttons.tsx';
import './backdrop.css';

/** What to do next while the picture is being placed. */
export function PlacingBar() {
  const task = useBackdropTask((state) => state.task);
  const isMeasuring = task === 'measuring';
  const count = useMeasured(({ points }) => points.length);
  return (
    <section className="placing-bar floating" aria-label="Placing the picture">
      {task === 'placing' && (
        <>
          <span>Drag it, a corner or the knob.</span>
          <ScalingButtons />
          <Button label="Cancel" className="small" onClick={cancelPlacing} />
          <Button label="Done" className="small primary" onClick={finishPlacing} />
        </>
      )}
      {isMeasuring && count < 2 && (
        <span role="status">
          {count === 0 ? `${CLICK} one end of a length that you know.` : `${CLICK} its other end.`}
        </span>
      )}
      {isMeasuring && count === 2 && <DistanceForm />}
      {task === 'pinning' && (
        <span role="status">
          {count === 0
            ? 'Drag a mark on the picture onto its waypoint.'
            : 'Now a second mark, far from the first.'}
        </span>
      )}
      {task !== 'placing' && (
        <Button label="Back" className="small" onClick={() => startPlacing('placing')} />
      )}
    </section>
  );
}

/** After the click that called for it, which would take the focus back to the canvas. */
const focusSoon = (input: HTMLElement | null): void => void setTimeout(() => input?.focus());

function DistanceForm() {
  const unit = useScene((scene) => scene.unit);
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<string>();
  const problemId = useId();

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const reading = readNumber(typed, { min: LIMITS.minRadius, max: LIMITS.maxCoordinate, unit });
    if ('value' in reading) setMeasuredDistance(reading.value);
    else setProblem(reading.problem);
  }

  return (
    <form onSubmit={onSubmit}>
      These two points are
      <span className="field">
        <input
          ref={focusSoon}
          type="text"
          inputMode="decimal"
          autoComplete="off"
          aria-label="Distance between the two points"
          aria-invalid={problem !== undefined}
          aria-describedby={problem && problemId}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setProblem(undefined);
          }}
        />
        {problem && (
          <span id={problemId} role="alert" className="field-problem">
            {problem}
          </span>
        )}
      </span>
      {unit} apart.
      <Button label="Scale" type="submit" className="small primary" />
    </form>
  );
}
