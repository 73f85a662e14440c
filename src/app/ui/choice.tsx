import { type ReactNode, useId } from 'react';
import './choice.css';

interface SegmentedProps<Value> {
  label: string;
  /** `name` is the accessible one, where that says more than the label. */
  options: { value: Value; label: string; name?: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** Radio buttons in a row. */
export function Segmented<Value>({ label, options, value, onChange }: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.label}>
          <input
            type="radio"
            className="covering"
            name={name}
            aria-label={option.name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** A chip is small, for a row of several. */
  look?: 'switch' | 'chip';
  children: ReactNode;
}

export function Check({ checked, onChange, look = 'switch', children }: CheckProps) {
  return (
    <label className={look}>
      {children}
      <input
        type="checkbox"
        className={look === 'chip' ? 'covering' : undefined}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
    </label>
  );
}
