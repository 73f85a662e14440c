import { useId, useRef } from 'react';
import { boundsOf } from '../../drawing/bounds.ts';
import { LIMITS } from '../../scene/limits.ts';
import { editSettings } from '../editing/edit.ts';
import { commitScene, currentScene, showDraft, useScene, useSceneStore } from '../state/scene-store.ts';
import { NumberField } from '../ui/field.tsx';

const RADIUS = { min: LIMITS.minRadius, max: LIMITS.maxCoordinate };

/** A field, and a slider from a hundredth of the scene's size to all of it. */
export function RadiusControl() {
  const id = useId();
  const radius = useScene(({ turningRadius }) => turningRadius);
  const unit = useScene((scene) => scene.unit);
  const size = useSceneStore(({ scene }) => {
    const { width, height } = boundsOf(scene.waypoints);
    return Math.max(width, height) || 10 * scene.turningRadius;
  });
  const drag = useRef<'none' | 'sliding' | 'cancelled'>('none');

  function slideTo(exponent: number): void {
    const turningRadius = Math.min(
      RADIUS.max,
      Math.max(RADIUS.min, Number((size * 10 ** exponent).toPrecision(2))),
    );
    if (drag.current === 'sliding') showDraft({ ...currentScene(), turningRadius });
    else if (drag.current === 'none') editSettings({ turningRadius });
  }

  function release(): void {
    drag.current = 'none';
    commitScene(currentScene());
  }

  return (
    <div className="radius-control">
      <label htmlFor={id}>Turning radius</label>
      <input
        type="range"
        aria-label="Radius slider"
        aria-valuetext={String(radius)}
        min={-2}
        max={0}
        step={0.05}
        value={Math.log10(radius / size)}
        onChange={({ target }) => slideTo(target.valueAsNumber)}
        onPointerDown={() => {
          drag.current = 'sliding';
        }}
        onPointerUp={release}
        onPointerCancel={release}
        onBlur={release}
        onKeyDown={({ key }) => {
          if (key !== 'Escape' || drag.current !== 'sliding') return;
          drag.current = 'cancelled';
          showDraft(null);
        }}
      />
      <NumberField
        id={id}
        value={radius}
        rule={{ ...RADIUS, unit }}
        onCommit={(turningRadius) => editSettings({ turningRadius })}
      />
    </div>
  );
}
