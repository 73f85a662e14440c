import { Pause } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { formatLength, formatNumber } from '../../common/format-number.ts';
import { STRIP, stripShapes } from '../../drawing/strip-shapes.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { carAt } from '../playback/car-at.ts';
import { SPEEDS, scrubTo, usePlayback } from '../playback/playback-store.ts';
import { currentResult, latestResult } from '../solving/answer-store.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { usePalette } from '../state/preferences-store.ts';
import { useScene } from '../state/scene-store.ts';
import { useResize } from '../ui/use-resize.ts';
import { StripPicture } from './strip-picture.tsx';
import './strip.css';

const SCRUB_STEPS = 1000;
const PAUSE = { ...ACTIONS.play, label: 'Pause', icon: Pause };

/** The route unrolled by distance, which is also the playback's scrubber. */
export function Strip() {
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useResize(track, setWidth);
  const { distance, isPlaying, speed } = usePlayback();
  const result = useCalmAnswer(latestResult);
  const length = useCalmAnswer(currentResult)?.length ?? 0;
  const unit = useScene((scene) => scene.unit);
  const isProvisional = useIsProvisional();
  const palette = usePalette();
  const shapes = useMemo(() => (result ? stripShapes(result, width, palette) : []), [result, width, palette]);
  const isReversing = result && distance !== null && carAt(result, distance, 1)?.gear === 'reverse';
  const position = `${formatNumber(distance ?? 0, 3)} of ${formatLength(result?.length ?? 0, unit)}`;

  return (
    <section className="strip" aria-label="Playback">
      <ActionButton action={isPlaying ? PAUSE : ACTIONS.play} className="primary" />
      <div
        ref={track}
        className="strip-track"
        data-provisional={isProvisional}
        data-has-car={distance !== null}
      >
        <StripPicture shapes={shapes} width={width} height={STRIP.height} />
        <input
          type="range"
          aria-label="Position on the route"
          aria-valuetext={`${position}, ${isReversing ? 'in reverse' : 'forward'}`}
          max={SCRUB_STEPS}
          disabled={length === 0}
          value={length && Math.round((SCRUB_STEPS * (distance ?? 0)) / length)}
          onChange={({ target }) => scrubTo(length * (target.valueAsNumber / SCRUB_STEPS))}
        />
      </div>
      <div className="strip-end">
        <span className="strip-position">{position}</span>
        {distance !== null && (
          <select
            aria-label="Speed"
            value={speed}
            onChange={({ target }) => usePlayback.setState({ speed: Number(target.value) })}
          >
            {SPEEDS.map((each) => (
              <option key={each} value={each}>
                {each}×
              </option>
            ))}
          </select>
        )}
      </div>
    </section>
  );
}
