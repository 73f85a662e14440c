import { type ComponentProps, type KeyboardEvent, useId, useState } from 'react';
import { type NumberRule, type Reading, readNumber } from './read-number.ts';
import './field.css';

interface FieldProps<Value> extends Omit<ComponentProps<'input'>, 'value'> {
  /** The value as it is shown. */
  text: string;
  /** The value in full, for editing, where `text` is shortened. */
  fullText?: string;
  /** Shown after the value. */
  suffix?: string;
  read: (typed: string) => Reading<Value>;
  onCommit: (value: Value) => void;
}

const COMMITTING_KEYS = ['Enter', 'ArrowUp', 'ArrowDown'];

const bringIntoView = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** Commits on Enter or on leaving, and Escape takes the typing back. What cannot be read is marked, and changes nothing. */
export function Field<Value>({
  text,
  fullText = text,
  suffix,
  read,
  onCommit,
  className = '',
  ...input
}: FieldProps<Value>) {
  const problemId = useId();
  const [hasFocus, setHasFocus] = useState(false);
  const [typing, setTyping] = useState<{ over: string; typed: string; problem?: string }>();
  // When the value changes from elsewhere, what was typed over the old one is void.
  if (typing && typing.over !== fullText) setTyping(undefined);

  /** Returns whether what was typed could be read. */
  function commit(): boolean {
    if (!typing) return true;
    const reading = read(typing.typed);
    setTyping('problem' in reading ? { ...typing, ...reading } : undefined);
    if ('value' in reading) onCommit(reading.value);
    return 'value' in reading;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { isComposing } = event.nativeEvent;
    // A key that ends the typing goes on to the table, which moves to another row.
    const hasEnded = !isComposing && COMMITTING_KEYS.includes(event.key) && commit();
    if (typing && !hasEnded) event.stopPropagation();
    if (isComposing) return;
    if (event.key === 'Escape' && typing) setTyping(undefined);
    else if (event.key === 'Escape') document.querySelector<HTMLElement>('.canvas')?.focus();
  }

  const value = typing?.typed ?? (hasFocus ? fullText : text);
  return (
    <span className={`field ${className}`} style={{ '--letters': value.length, '--suffix': suffix?.length }}>
      <input
        type="text"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        {...input}
        value={value}
        aria-invalid={typing?.problem !== undefined}
        aria-describedby={typing?.problem && problemId}
        onChange={({ target }) => setTyping({ over: fullText, typed: target.value })}
        onKeyDown={onKeyDown}
        onFocus={({ target }) => {
          setHasFocus(true);
          target.value = typing?.typed ?? fullText;
          target.select();
        }}
        onBlur={() => {
          setHasFocus(false);
          commit();
        }}
      />
      {suffix && <small className="field-suffix">{suffix}</small>}
      {typing?.problem && (
        <span ref={bringIntoView} id={problemId} role="alert" className="field-problem">
          {typing.problem}
        </span>
      )}
    </span>
  );
}

type Common<Value> = Omit<FieldProps<Value>, 'text' | 'fullText' | 'read'> & { value: Value };

export function TextField({ value, ...field }: Common<string>) {
  return <Field {...field} text={value} read={(typed) => ({ value: typed.trim() })} />;
}

export function NumberField({ value, rule, ...field }: Common<number> & { rule: NumberRule }) {
  const digits = Math.abs(value) < 1e4 ? 4 : Math.min(21, Math.floor(Math.log10(Math.abs(value))) + 1);
  const text = `${Number(value.toPrecision(digits))}${rule.unit === '°' ? '°' : ''}`;
  return <Field {...field} text={text} fullText={String(value)} read={(typed) => readNumber(typed, rule)} />;
}
