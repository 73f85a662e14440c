import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { Button, type ButtonProps } from './button.tsx';
import { useMain } from './use-main.ts';
import './menu.css';

export function Menu({ children, ...button }: ButtonProps) {
  const wasClicked = useRef(false);
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <Button {...button} />
      </Radix.Trigger>
      <Radix.Portal container={useMain()}>
        <Radix.Content
          className="menu floating"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          loop
          onPointerUp={() => {
            wasClicked.current = true;
          }}
          onCloseAutoFocus={(event) => {
            // After a click, focus on the button would only take Space and the arrows from the canvas.
            if (wasClicked.current) event.preventDefault();
            wasClicked.current = false;
          }}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  label: string;
  /** A second, quieter line. */
  detail?: string;
  icon?: LucideIcon;
  picture?: ReactNode;
  shortcut?: string;
  disabled?: boolean;
  /** Preventing the event's default keeps the menu open. */
  onSelect: (event: Event) => void;
}

export function MenuItem({ label, detail, icon: Icon, picture, shortcut, ...item }: MenuItemProps) {
  return (
    <Radix.Item
      className="menu-item"
      aria-label={label}
      aria-description={detail}
      textValue={label}
      {...item}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {picture}
      <span className="two-lines">
        <span>{label}</span>
        {detail && <small>{detail}</small>}
      </span>
      {shortcut && <kbd>{shortcut}</kbd>}
    </Radix.Item>
  );
}

/** A part of a menu under a heading, with a line above it. */
export function MenuGroup({ label, children }: { label?: string; children: ReactNode }) {
  return (
    <Radix.Group className="menu-group" aria-label={label}>
      {label && <Radix.Label className="menu-label">{label}</Radix.Label>}
      {children}
    </Radix.Group>
  );
}
