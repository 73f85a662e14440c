import { useRef } from 'react';
import type { ValidScene } from '../../scene/scene.ts';
import { commitScene, currentScene, dropDraft, showDraft } from '../state/scene-store.ts';
import './slider.css';

interface Props {
  label: string;
  valueText: string;
  min: number;
  max: number;
  step: number;
  position: number;
  /** The settings that a position stands for. */
  settingsAt: (position: number) => Partial<ValidScene>;
}

/** Changes the scene live. Like a drag on the canvas, a slide is one undo step, and Escape takes it back. */
export function SceneSlider({ label, valueText, position, settingsAt, ...range }: Props) {
  const drag = useRef<'none' | 'sliding' | 'cancelled'>('none');

  function slideTo(to: number): void {
    const next = { ...currentScene(), ...settingsAt(to) };
    if (drag.current === 'sliding') showDraft(next);
    else if (drag.current === 'none') commitScene(next);
  }

  function release(): void {
    if (drag.current === 'sliding') commitScene(currentScene());
    drag.current = 'none';
  }

  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={valueText}
      {...range}
      value={position}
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
        dropDraft();
      }}
    />
  );
}
