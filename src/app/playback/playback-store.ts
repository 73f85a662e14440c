import { create } from 'zustand';
import { currentResult, useAnswer } from '../solving/answer-store.ts';
import { advance } from './motion.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];
/** After a hidden tab or a slow frame, the car carries on and does not leap. */
const LONGEST_FRAME_SECONDS = 0.1;

interface PlaybackState {
  /** Along the route. There is no car until the user plays or scrubs. */
  distance: number | null;
  waitSeconds: number;
  isPlaying: boolean;
  speed: number;
}

export const usePlayback = create<PlaybackState>(() => ({
  distance: null,
  waitSeconds: 0,
  isPlaying: false,
  speed: 1,
}));

let frame = 0;

export function scrubTo(distance: number | null): void {
  cancelAnimationFrame(frame);
  usePlayback.setState({ distance, waitSeconds: 0, isPlaying: false });
}

export function togglePlayback(): void {
  const { distance, isPlaying } = usePlayback.getState();
  if (isPlaying) {
    scrubTo(distance);
    return;
  }
  const isAtEnd = distance === null || distance >= (currentResult()?.length ?? 0);
  usePlayback.setState({ distance: isAtEnd ? 0 : distance, isPlaying: true });
  driveOnFrom(performance.now());
}

function driveOnFrom(then: number): void {
  frame = requestAnimationFrame((now) => {
    const result = currentResult();
    const { distance, waitSeconds, speed } = usePlayback.getState();
    if (!result || distance === null) return scrubTo(null);
    const seconds = Math.min(Math.max(0, now - then) / 1000, LONGEST_FRAME_SECONDS);
    const motion = advance({ distance, waitSeconds }, seconds * speed, result);
    if (motion.distance >= result.length) return scrubTo(result.length);
    usePlayback.setState(motion);
    driveOnFrom(now);
  });
}

// An edit takes away the route that the car was on.
useAnswer.subscribe(({ isCurrent }) => {
  if (!isCurrent && usePlayback.getState().distance !== null) scrubTo(null);
});
