import { useEffect, useEffectEvent } from 'react';

/** Returns whether it had a use for the files. */
type Taker = (files: File[]) => boolean;

const takers = new Set<Taker>();

/** An open dialog that waits for a file gets the first look at whatever is dropped. */
export function useFileTaker(take: Taker): void {
  const takeLatest = useEffectEvent(take);
  useEffect(() => {
    const taker: Taker = (files) => takeLatest(files);
    takers.add(taker);
    return () => void takers.delete(taker);
  }, []);
}

export const isTakenByDialog = (files: File[]): boolean => [...takers].some((take) => take(files));
