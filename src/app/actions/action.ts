import type { LucideIcon } from 'lucide-react';

export interface Action {
  /** Its name in menus, in the help and for screen readers. */
  label: string;
  icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, where Mod is ⌘ on a Mac and Ctrl elsewhere. Menus show the first. */
  keys?: string[];
  /** The heading that the help lists it under. */
  group: 'Tools' | 'Waypoints' | 'Move and turn' | 'Scene' | 'View';
  /** More than the label says, for its tooltip. */
  tip?: string;
  isEnabled?: () => boolean;
  /** `isLarge` is true when Shift is held with a key that does not name it. */
  run: (isLarge: boolean) => void;
}

export const isEnabled = (action: Action): boolean => action.isEnabled?.() ?? true;
