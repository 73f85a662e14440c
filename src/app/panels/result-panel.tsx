import { useId } from 'react';
import { countOf, formatLength, formatNumber, headlineFigures } from '../../drawing/figures.ts';
import type { Result } from '../../result/result.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useScene } from '../state/scene-store.ts';
import { SolverStatus } from './solver-status.tsx';
import { verdictOf } from './verdict.ts';
import './result-panel.css';

const UNKNOWN = '–';

export function ResultPanel() {
  const { answer, isCurrent, isWorking, failure } = useCalmAnswer();
  const isProvisional = useIsProvisional();
  const unit = useScene((scene) => scene.unit);
  const figures = answer && headlineFigures(answer.result);
  const hasRoute = answer !== null && answer.result.legs.length > 0;
  const proved = answer?.holdsOrder ? undefined : figures;
  const status = failure ? 'failed' : isWorking || isProvisional ? 'running' : answer?.result.status;
  return (
    <section className="result" aria-label="Result" aria-busy={status === 'running'} data-status={status}>
      <header className="panel-heading">
        <h2>Result</h2>
        <ActionButton action={ACTIONS.bounds} showsLabel className="small" />
      </header>
      <div className="result-body" data-provisional={isProvisional} data-has-route={hasRoute}>
        <div className="figures">
          <Figure label="Length" value={figures?.length} unit={unit} />
          <Figure label="Lower bound" value={proved?.lowerBound} unit={unit} />
          <Figure label="Gap" value={proved?.gap} />
        </div>
        <p className="verdict">
          {failure ? 'There is no route to show.' : answer ? verdictOf(answer) : 'Finding a route…'}
        </p>
        <p className="facts muted">{hasRoute && factsOf(answer.result, unit)}</p>
      </div>
      <SolverStatus
        answer={isCurrent ? answer : null}
        isWorking={isWorking}
        isProvisional={isProvisional}
        failure={failure}
      />
    </section>
  );
}

function Figure({ label, value, unit }: { label: string; value?: string; unit?: string }) {
  const id = useId();
  return (
    <div className="figure">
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

function factsOf({ legs, cusps, seconds, status }: Result, unit?: string): string {
  let reversed = 0;
  for (const leg of legs)
    for (const { gear, length } of leg.segments) if (gear === 'reverse') reversed += length;
  const time =
    seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${formatNumber(seconds, 3)} s`;
  const facts = [countOf(cusps.length, 'cusp'), `${formatLength(reversed, unit)} in reverse`];
  // During a search, the time would stand still at that of the last improvement.
  return (status === 'running' ? facts : [...facts, time]).join(' · ');
}
