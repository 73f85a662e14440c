import { type ReactNode, useId } from 'react';

interface Props {
  label: string;
  /** A quieter line below the label. */
  hint?: string;
  /** This control is the way out of a failure. */
  isMarked?: boolean;
  children: (id: string) => ReactNode;
}

/** A row of a dialog: a label, and its control. */
export function Labelled({ label, hint, isMarked, children }: Props) {
  const id = useId();
  return (
    <div className="labelled" data-marked={isMarked || undefined}>
      <span className="two-lines">
        <span>
          <label htmlFor={id}>{label}</label>
        </span>
        {hint && <small>{hint}</small>}
      </span>
      {children(id)}
    </div>
  );
}

/** A field that could not be read keeps its old value, which must not be used unnoticed. */
export function focusInvalidField(within: HTMLElement | null): boolean {
  const field = within?.querySelector<HTMLElement>('input[aria-invalid="true"]');
  field?.focus();
  return Boolean(field);
}

/** A ref for a dialog's content: one that opens on a failure starts at the way out. */
export function focusMarkedControl(within: HTMLElement | null): void {
  within?.querySelector<HTMLElement>('[data-marked] :is(select, input)')?.focus();
}
