import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { Button } from '../ui/button.tsx';

interface Props {
  /** Its accessible name. */
  label: string;
  title: string;
  buttons?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

export function Card({ label, title, buttons, onClose, children }: Props) {
  return (
    <section className="card" aria-label={label} data-provisional={useIsProvisional()}>
      <header className="panel-heading">
        <h2>{title}</h2>
        {buttons}
        <Button label="Close" icon={X} onClick={onClose} />
      </header>
      {children}
    </section>
  );
}
