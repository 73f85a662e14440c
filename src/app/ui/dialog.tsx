import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import './dialog.css';

interface DialogProps {
  title: string;
  description: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Put its buttons in a `<div className="dialog-buttons">`. */
export function Dialog({ title, description, isWide, onClose, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  const returnFocus = (): void => {
    // A menu item is gone by now, but its menu names the button that opened it.
    const menuButton = document.getElementById(
      opener?.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '',
    );
    const target = menuButton ?? opener;
    if (target instanceof HTMLElement) target.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content className={`dialog floating ${isWide ? 'wide' : ''}`} onCloseAutoFocus={returnFocus}>
          <Radix.Title>{title}</Radix.Title>
          <Radix.Description className="muted">{description}</Radix.Description>
          {children}
          <Radix.Close asChild>
            <Button label="Close" icon={X} className="dialog-close" />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
