import { useEffect, useState } from 'react';
import { describeFailure } from './describe-failure.ts';

interface Outcome<Value> {
  /** Both are those of an earlier task, until `isCurrent`. */
  value?: Value;
  problem?: string;
  isCurrent: boolean;
}

/** Runs each task that it is given, and calls off the one before. */
export function useOutcome<Value>(task: (signal: AbortSignal) => Promise<Value>): Outcome<Value> {
  const [latest, setLatest] = useState<{ task?: typeof task; value?: Value; problem?: string }>({});
  useEffect(() => {
    const wanted = new AbortController();
    const { signal } = wanted;
    task(signal).then(
      (value) => signal.aborted || setLatest({ task, value }),
      (error) => signal.aborted || setLatest({ task, problem: describeFailure(error) }),
    );
    return () => wanted.abort();
  }, [task]);
  return { value: latest.value, problem: latest.problem, isCurrent: latest.task === task };
}

/** A click on a button may itself commit a field. So the button's work waits until the dialog has caught up. */
export function useWish<Wish>(isReady: boolean, fulfil: (wish: Wish) => void): (wish: Wish) => void {
  const [wish, setWish] = useState<Wish>();
  useEffect(() => {
    if (wish === undefined || !isReady) return;
    setWish(undefined);
    fulfil(wish);
  });
  return setWish;
}
