import { Lock, LockOpen, Trash2 } from 'lucide-react';
import { deleteZones } from '../editing/zone-commands.ts';
import { useSceneStore } from '../state/scene-store.ts';
import type { ZoneId } from '../state/zone-id.ts';
import { toggleLocked } from '../state/zone-locks.ts';
import { Button } from '../ui/button.tsx';

interface Props {
  ids: readonly ZoneId[];
  /** It ends each button's name. */
  subject: string;
  onDelete?: () => void;
}

/** In the Site tab's list and in the inspector. */
export function ZoneButtons({ ids, subject, onDelete = () => deleteZones(ids) }: Props) {
  const locked = useSceneStore(({ marks }) => marks.locked);
  const count = ids.filter((id) => locked.has(id)).length;
  return (
    <>
      <Button
        label={`Lock ${subject}`}
        title={count === ids.length ? 'Unlock' : 'Lock against changes'}
        icon={count > 0 ? Lock : LockOpen}
        aria-pressed={count > 0 && (count === ids.length || 'mixed')}
        onClick={() => toggleLocked(ids)}
      />
      <Button
        label={`Delete ${subject}`}
        title="Delete"
        icon={Trash2}
        disabled={count > 0}
        onClick={onDelete}
      />
    </>
  );
}
