import type { ReactNode } from 'react';
import './setting.css';

interface Props {
  /** The controls carry their own accessible names. */
  label: string;
  /** What the value means, in words, under the controls. */
  note?: ReactNode;
  children: ReactNode;
}

/** A row of a tab. Put rows in a `<div className="settings">`, which lines their labels up. */
export function Setting({ label, note, children }: Props) {
  return (
    <div className="setting">
      <span>{label}</span>
      <div>{children}</div>
      {note && <small className="muted">{note}</small>}
    </div>
  );
}
