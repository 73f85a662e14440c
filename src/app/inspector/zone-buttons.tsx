import { Eye, EyeOff, Lock, LockOpen, Trash2 } from 'lucide-react';
import { deleteZone } from '../editing/zone-commands.ts';
import type { ZoneId } from '../state/zone-id.ts';
import { toggleHidden, toggleLocked, useZoneFlags } from '../state/zone-store.ts';
import { Button } from '../ui/button.tsx';

/** In the Site tab's list and in the inspector. `subject` ends each button's name. */
export function ZoneButtons({ id, subject }: { id: ZoneId; subject: string }) {
  const isHidden = useZoneFlags(({ hidden }) => hidden.has(id));
  const isLocked = useZoneFlags(({ locked }) => locked.has(id));
  return (
    <>
      <Button
        label={`Hide ${subject}`}
        title="Hide it. The route still keeps clear"
        icon={isHidden ? EyeOff : Eye}
        aria-pressed={isHidden}
        onClick={() => toggleHidden(id)}
      />
      <Button
        label={`Lock ${subject}`}
        title="Lock it against changes"
        icon={isLocked ? Lock : LockOpen}
        aria-pressed={isLocked}
        onClick={() => toggleLocked(id)}
      />
      <Button
        label={`Delete ${subject}`}
        title="Delete it"
        icon={Trash2}
        disabled={isLocked}
        onClick={() => deleteZone(id)}
      />
    </>
  );
}
