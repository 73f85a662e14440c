import { useId } from 'react';
import { hasPrice } from '../../cars/seam/vehicle.ts';
import { countOf, formatLength, formatNumber, formatSteady, withUnit } from '../../common/format-number.ts';
import { headlineFigures } from '../../drawing/headline.ts';
import type { Result } from '../../result/result.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { NoRouteNotice } from './no-route.tsx';
import { chooseK, useK } from './sectors.ts';
import { StatusBox, statusOf } from './solver-status.tsx';
import { VehicleLine } from './vehicle-line.tsx';
import { verdictOf } from './verdict.ts';
import './result-panel.css';

const UNKNOWN = '–';
/** The chip steps through these, and back to Auto. */
const TELLING_KS = [1, 4, 16];

export function ResultPanel() {
  const state = useCalmAnswer();
  const { answer, isWorking, failure, noRoute } = state;
  const isProvisional = useIsProvisional();
  const unit = useScene((scene) => scene.unit);
  const isPriced = useScene((scene) => (answer ? answer.result.cost !== undefined : hasPrice(scene)));
  const figures = answer && headlineFigures(answer.result);
  const route = answer && answer.result.legs.length > 0 ? answer.result : undefined;
  const proved = answer?.hasBound ? figures : undefined;
  const isBusy = isWorking || isProvisional;
  const status = failure ? 'failed' : isBusy ? 'running' : noRoute ? 'no-route' : answer?.result.status;
  const box = statusOf(state, isProvisional);
  const reversed = route ? lengthInReverse(route) : 0;
  return (
    <section className="result" aria-label="Result" aria-busy={status === 'running'} data-status={status}>
      <h2 className="visually-hidden">Result</h2>
      {noRoute ? (
        <NoRouteNotice noRoute={noRoute} isSettled={!isBusy} />
      ) : (
        <div className="result-body" data-provisional={isProvisional} data-has-route={route !== undefined}>
          <div className="figures">
            <Figure
              label={isPriced ? 'Cost' : 'Length'}
              value={isPriced ? figures?.cost : figures?.length}
              unit={unit}
            />
            <Figure label="Lower bound" value={proved?.lowerBound} unit={unit} />
            <Figure label="Gap" value={proved?.gap} />
            <KChip />
          </div>
          <p className="verdict">
            {failure ? 'There is no route to show.' : answer ? verdictOf(answer) : 'Finding a route…'}
          </p>
        </div>
      )}
      {(box || !noRoute) && (
        <div className="result-foot">
          {route && <Facts result={route} reversed={reversed} unit={unit} />}
          {box && <StatusBox {...box} />}
        </div>
      )}
      <VehicleLine shareInReverse={route ? reversed / route.length : 0} />
    </section>
  );
}

function Figure({ label, value, unit }: { label: string; value?: string; unit?: string }) {
  const id = useId();
  return (
    <div className="figure" data-figure={label}>
      <span>
        <label htmlFor={id}>{label}</label>
        {unit && ` (${unit})`}
      </span>
      <output id={id} aria-live="off" data-long={(value?.length ?? 0) > 8}>
        {value ?? UNKNOWN}
      </output>
    </div>
  );
}

function KChip() {
  const k = useK();
  const next = TELLING_KS.find((each) => each > (k ?? 0));
  return (
    <Tooltip
      text={`k is how many sectors each wedge is cut into. Click for ${next ? `k = ${next}` : 'Auto'}, and watch the bound`}
    >
      <Button label={`k: ${k ?? 'Auto'}`} className="k-chip" onClick={() => chooseK(next)} />
    </Tooltip>
  );
}

function lengthInReverse({ legs }: Result): number {
  let reversed = 0;
  for (const leg of legs)
    for (const { gear, length } of leg.segments) if (gear === 'reverse') reversed += length;
  return reversed;
}

function Facts({ result, reversed, unit }: { result: Result; reversed: number; unit?: string }) {
  const { cusps, seconds, status, cost, length } = result;
  const time =
    seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${formatNumber(seconds, 3)} s`;
  const facts = [countOf(cusps.length, 'cusp'), `${formatLength(reversed, unit)} in reverse`];
  return (
    <p className="facts muted">
      {cost !== undefined && (
        <>
          Length{' '}
          <output aria-label="Length" aria-live="off">
            {withUnit(formatSteady(length), unit)}
          </output>
          {' · '}
        </>
      )}
      {/* During a search, the time would stand still at that of the last improvement. */}
      {(status === 'running' ? facts : [...facts, time]).join(' · ')}
    </p>
  );
}
