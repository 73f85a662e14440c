import { CirclePause, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { Detail } from '../../result/result.ts';
import { TIME_LIMIT_SECONDS } from '../../worker/messages.ts';
import { hasZones } from '../../zones/zone.ts';
import type { AnswerState } from '../solving/answer-store.ts';
import { keepGoing, solveAgain, stopSolving } from '../solving/live-solving.ts';
import { Button } from '../ui/button.tsx';

const PHASES: Record<Detail['phase'], string> = {
  headings: 'Refining the headings…',
  'finding-order': 'Looking for a good order…',
  'proving-order': 'Checking all other orders…',
};

/** The verdict tells the smoothing's share of the gap, and the vehicle's notes tell the rest. */
const TOLD_ELSEWHERE = ['steering', 'hitches', 'many-point'];

interface Status {
  tone: 'following' | 'working' | 'noted' | 'paused' | 'failed';
  icon: LucideIcon;
  text: string;
  button?: { label: string; onClick: () => void };
}

export function StatusBox({ tone, icon: Icon, text, button }: Status) {
  return (
    <div className="solver-status" data-tone={tone} style={{ '--time-limit': `${TIME_LIMIT_SECONDS}s` }}>
      <Icon size={14} aria-hidden />
      <p>{text}</p>
      {button && <Button {...button} className="outlined small" />}
    </div>
  );
}

/** What the solver is doing, and the way on from there. A solve that went well needs no word. */
export function statusOf(
  state: AnswerState,
  isProvisional: boolean,
  isDragging: boolean,
): Status | undefined {
  const { answer, isWorking, failure, noRoute } = state;
  const tryAgain = { label: 'Try again', onClick: solveAgain };
  const working = {
    tone: 'working',
    icon: LoaderCircle,
    button: { label: 'Stop', onClick: stopSolving },
  } as const;
  if (failure) {
    const text = `The solver failed (${failure}). Your scene is safe.`;
    return { tone: 'failed', icon: TriangleAlert, text, button: tryAgain };
  }
  if (noRoute) return undefined;
  if (!answer) return { ...working, text: 'Looking for a first route…' };
  if (isProvisional) {
    // The verdict itself says what a drag holds back.
    if (isDragging && !answer.hasBound) return undefined;
    const button = isDragging ? undefined : working.button;
    return { tone: 'following', icon: LoaderCircle, text: 'Provisional: following your edit…', button };
  }
  if (isWorking) return { ...working, text: PHASES[answer.detail.phase] };

  const { status, notices } = answer.result;
  if (status === 'stalled') {
    const untold = notices.filter(({ code }) => !TOLD_ELSEWHERE.includes(code));
    if (untold.length === 0) return undefined;
    const noted = untold.map(({ message }) => message).join(' ');
    const mayPass = notices.some(({ code }) => code.startsWith('lp'));
    return { tone: 'noted', icon: Info, text: noted, button: mayPass ? tryAgain : undefined };
  }
  if (status !== 'solved' && !hasZones(answer.scene)) {
    const text = status === 'cancelled' ? 'Stopped. The gap holds.' : 'Paused. The gap holds.';
    return { tone: 'paused', icon: CirclePause, text, button: { label: 'Keep going', onClick: keepGoing } };
  }
  return undefined;
}
