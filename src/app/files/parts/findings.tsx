import { CircleAlert, Info } from 'lucide-react';
import type { Note } from '../../../formats/common/options.ts';

/** Why a file cannot be used as it is. */
export function Failure({ message }: { message: string }) {
  return (
    <p className="import-failure" role="alert">
      <CircleAlert size={17} aria-hidden />
      {message}
    </p>
  );
}

export function Assumptions({ notes }: { notes: readonly Note[] }) {
  return (
    <ul className="import-notices" aria-label="Assumptions" aria-live="polite">
      {[...new Set(notes.map(({ message }) => message))].map((message) => (
        <li key={message}>
          <Info size={14} aria-hidden />
          {message}
        </li>
      ))}
    </ul>
  );
}
