import { useId } from 'react';
import { hasPrice } from '../../cars/seam/vehicle.ts';
import { countOf, formatLength, withUnit } from '../../common/format-number.ts';
import { headlineFigures } from '../../drawing/headline.ts';
import type { Result } from '../../result/result.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { refineFurther } from '../solving/live-solving.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useScene, useSceneStore } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { NoRouteNotice } from './no-route.tsx';
import { StatusBox, statusOf } from './solver-status.tsx';
import { VehicleLine } from './vehicle-line.tsx';
import { VehicleNotes } from './vehicle-notes.tsx';
import { isFinished, mayRefine, meetsAim, verdictOf } from './verdict.ts';
import './result-panel.css';

const UNKNOWN = '–';

export function ResultPanel() {
  const state = useCalmAnswer();
  const { answer, isWorking, failure, noRoute } = state;
  const isProvisional = useIsProvisional();
  const unit = useScene((scene) => scene.unit);
  const isPriced = useScene((scene) => (answer ? answer.result.cost !== undefined : hasPrice(scene)));
  const figures = answer && headlineFigures(answer.result, unit);
  const inFull = answer && headlineFigures(answer.result);
  const route = answer && answer.result.legs.length > 0 ? answer.result : undefined;
  const proved = answer?.hasBound ? figures : undefined;
  const isBusy = isWorking || isProvisional;
  const status = failure
    ? 'failed'
    : isBusy
      ? 'running'
      : noRoute
        ? 'no-route'
        : answer &&
          (isFinished(answer) && answer.result.status !== 'stalled' ? 'solved' : answer.result.status);
  const isDragging = useSceneStore(({ draft }) => draft !== null);
  const box = statusOf(state, isProvisional, isDragging);
  const isPassing = box?.tone === 'working' || box?.tone === 'following';
  const reversed = route ? lengthInReverse(route) : 0;
  return (
    <section className="result" aria-label="Result" aria-busy={status === 'running'} data-status={status}>
      <h2 className="visually-hidden">Result</h2>
      {noRoute ? (
        <NoRouteNotice noRoute={noRoute} />
      ) : (
        <div
          className="result-body"
          data-provisional={isProvisional}
          data-meets-aim={!isBusy && route && answer ? meetsAim(answer) : false}
        >
          <div className="figures">
            <Figure
              label={isPriced ? 'Cost' : 'Length'}
              value={isPriced ? figures?.cost : figures?.length}
              inFull={isPriced ? inFull?.cost : inFull?.length}
              unit={unit}
            />
            <Figure
              label="Lower bound"
              value={proved?.lowerBound}
              inFull={proved ? inFull?.lowerBound : undefined}
              unit={unit}
            />
            <Figure label="Gap" value={proved?.gap} />
          </div>
          <div className="verdict-row">
            <div>
              <p className="verdict">
                {failure ? 'There is no route to show.' : answer ? verdictOf(answer) : 'Finding a route…'}
              </p>
              {answer && !isBusy && mayRefine(answer) && (
                <Button label="Refine further" className="small link" onClick={refineFurther} />
              )}
            </div>
            {box && isPassing && <StatusBox {...box} />}
          </div>
        </div>
      )}
      {!noRoute && (
        <div className="result-foot">
          {route && <Facts result={route} reversed={reversed} unit={unit} />}
          {box && !isPassing && <StatusBox {...box} />}
        </div>
      )}
      <VehicleLine shareInReverse={route ? reversed / route.length : 0} />
      <VehicleNotes />
    </section>
  );
}

interface FigureProps {
  label: string;
  value?: string;
  /** With all its digits, for the pointer to find. */
  inFull?: string;
  unit?: string;
}

function Figure({ label, value, inFull, unit }: FigureProps) {
  const id = useId();
  return (
    <div className="figure" data-figure={label}>
      <span>
        <label htmlFor={id}>{label}</label>
        {unit && ` (${unit})`}
      </span>
      <output id={id} aria-live="off" title={inFull} data-long={(value?.length ?? 0) > 8}>
        {value ?? UNKNOWN}
      </output>
    </div>
  );
}

function lengthInReverse({ legs }: Result): number {
  let reversed = 0;
  for (const leg of legs)
    for (const { gear, length } of leg.segments) if (gear === 'reverse') reversed += length;
  return reversed;
}

function Facts({ result, reversed, unit }: { result: Result; reversed: number; unit?: string }) {
  const { cusps, cost } = result;
  const facts = [countOf(cusps.length, 'cusp'), `${formatLength(reversed, unit)} in reverse`];
  return (
    <p className="facts muted">
      {cost !== undefined && (
        <>
          Length{' '}
          <output aria-label="Length" aria-live="off" title={headlineFigures(result).length}>
            {withUnit(headlineFigures(result, unit).length, unit)}
          </output>
          {' · '}
        </>
      )}
      {facts.join(' · ')}
    </p>
  );
}
