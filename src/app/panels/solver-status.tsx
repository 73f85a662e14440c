import { Check, CirclePause, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import { formatGap } from '../../drawing/figures.ts';
import type { Detail } from '../../result/result.ts';
import { TIME_LIMIT_SECONDS } from '../../worker/messages.ts';
import type { Answer } from '../solving/answer-store.ts';
import { keepGoing, solveAgain, stopSolving } from '../solving/live-solving.ts';
import { Button } from '../ui/button.tsx';

const PHASES: Record<Detail['phase'], string> = {
  headings: 'Refining the headings…',
  'finding-order': 'Looking for a good order…',
  'proving-order': 'Checking all other orders…',
};

interface Props {
  /** Only if it is for the scene on screen. */
  answer: Answer | null;
  isWorking: boolean;
  isProvisional: boolean;
  failure: string | null;
}

interface Line {
  tone: 'working' | 'done' | 'paused' | 'failed';
  icon: LucideIcon;
  text: string;
  button?: { label: string; onClick: () => void };
}

/** What the solver is doing, and the way on from there. */
export function SolverStatus(props: Props) {
  const { tone, icon: Icon, text, button } = lineOf(props);
  return (
    <div className="solver-status" data-tone={tone} style={{ '--time-limit': `${TIME_LIMIT_SECONDS}s` }}>
      <Icon size={15} aria-hidden />
      <p>{text}</p>
      {button && <Button {...button} className="outlined small" />}
    </div>
  );
}

function lineOf({ answer, isWorking, isProvisional, failure }: Props): Line {
  const tryAgain = { label: 'Try again', onClick: solveAgain };
  if (failure) {
    return {
      tone: 'failed',
      icon: TriangleAlert,
      text: `The solver failed (${failure}). Your scene is safe.`,
      button: tryAgain,
    };
  }
  if (isProvisional || !answer)
    return { tone: 'working', icon: LoaderCircle, text: 'Provisional: following your edit…' };
  if (isWorking) {
    return {
      tone: 'working',
      icon: LoaderCircle,
      text: PHASES[answer.detail.phase],
      button: { label: 'Stop', onClick: stopSolving },
    };
  }

  const { status, notices } = answer.result;
  const noted = notices.map(({ message }) => message).join(' ');
  if (status === 'stalled') {
    const mayPass = notices.some(({ code }) => code.startsWith('lp'));
    return { tone: 'paused', icon: Info, text: noted, button: mayPass ? tryAgain : undefined };
  }
  if (status !== 'solved') {
    const text = status === 'cancelled' ? 'Stopped. The gap holds.' : 'Paused. The gap holds.';
    return { tone: 'paused', icon: CirclePause, text, button: { label: 'Keep going', onClick: keepGoing } };
  }
  const { solver } = answer.scene;
  const proof =
    'k' in solver ? `Solved with k = ${solver.k}.` : `Solved. The target gap is ${formatGap(solver.gap)}.`;
  return { tone: 'done', icon: Check, text: answer.result.legs.length > 0 ? `${proof} ${noted}` : 'Ready.' };
}
