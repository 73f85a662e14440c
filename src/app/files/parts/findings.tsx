import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { Note } from '../../../formats/common/options.ts';
import './files.css';

/** Why a file cannot be used as it is. */
export function Failure({ message }: { message: string }) {
  return (
    <p className="import-failure" role="alert">
      <CircleAlert size={17} aria-hidden />
      {message}
    </p>
  );
}

/** Each note once, and the grave ones first. */
export function Assumptions({ notes, label = 'Assumptions' }: { notes: readonly Note[]; label?: string }) {
  const distinct = [...new Map(notes.map((note) => [note.message, note])).values()];
  distinct.sort((a, b) => Number(b.isGrave ?? false) - Number(a.isGrave ?? false));
  return (
    <ul className="import-notices" aria-label={label} aria-live="polite">
      {distinct.map(({ message, option, isGrave }) => (
        <li key={message} data-grave={isGrave} data-option={option}>
          {isGrave ? (
            <TriangleAlert size={14} role="img" aria-label="Warning" />
          ) : (
            <Info size={14} aria-hidden />
          )}
          {message}
        </li>
      ))}
    </ul>
  );
}
