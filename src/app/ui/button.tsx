import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './button.css';

export interface ButtonProps extends ComponentProps<'button'> {
  /** Its accessible name, whether or not it is shown. */
  label: string;
  icon?: LucideIcon;
  /** By default, only a button with no icon shows its label. */
  showsLabel?: boolean;
}

/** Quiet by default. The classes `primary` and `outlined` make it stand out. */
export function Button({ label, icon: Icon, showsLabel = !Icon, className = '', ...props }: ButtonProps) {
  return (
    <button type="button" className={`button ${className}`} aria-label={label} {...props}>
      {Icon && <Icon size={16} aria-hidden />}
      {showsLabel && <span>{label}</span>}
    </button>
  );
}
