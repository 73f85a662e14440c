import { LIMITS } from '../../scene/limits.ts';
import { editSettings } from '../editing/edit.ts';
import { tidy } from '../editing/wedge-edits.ts';
import { useScene } from '../state/scene-store.ts';
import { Field } from '../ui/field.tsx';
import { readNumber } from '../ui/read-number.ts';

const PERCENT = { unit: '%', min: tidy(100 * LIMITS.minGap), max: 1e6 };

/** At a fixed k there is no target, and typing one goes back to Auto. */
export function TargetGap() {
  const gap = useScene(({ solver }) => ('gap' in solver ? solver.gap : undefined));
  return (
    <div className="target-gap">
      <span>
        Target gap <small className="muted">where Auto stops refining</small>
      </span>
      <Field
        aria-label="Target gap"
        text={gap === undefined ? '' : String(tidy(100 * gap))}
        placeholder="–"
        suffix="%"
        read={(typed) => readNumber(typed, PERCENT)}
        onCommit={(percent) => editSettings({ solver: { gap: tidy(percent / 100) } })}
      />
    </div>
  );
}
