import { History } from 'lucide-react';
import { countOf } from '../../common/format-number.ts';
import { showDialog } from '../state/panel-store.ts';
import { MenuGroup, MenuItem } from '../ui/menu.tsx';
import { openRecordId, useUnsaved } from './autosave.ts';
import { openScene, recentScenes } from './open-scene.ts';
import { listRecords, type SavedScene, UNTITLED } from './saved-scenes.ts';
import { SceneThumbnail } from './scene-thumbnail.tsx';

const MOST_IN_MENU = 6;

export function describeSaved({ id, savedAt, scene }: SavedScene): { label: string; detail: string } {
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const when =
    id in useUnsaved.getState() ? 'not saved: only in this tab' : id === openRecordId() ? 'open now' : time;
  const zones = scene.obstacles ? [countOf(scene.obstacles.length, 'zone')] : [];
  return {
    label: scene.name || UNTITLED,
    detail: [countOf(scene.waypoints.length, 'waypoint'), ...zones, when].join(' · '),
  };
}

/** The part of the Open menu that leads back to earlier work. It reads storage as the menu opens. */
export function RecentScenes() {
  const recent = recentScenes();
  if (recent.length === 0 && listRecords().unreadable.length === 0) return null;
  return (
    <MenuGroup label="Recent scenes">
      {recent.slice(0, MOST_IN_MENU).map((saved) => (
        <MenuItem
          key={saved.id}
          {...describeSaved(saved)}
          picture={<SceneThumbnail scene={saved.scene} />}
          onSelect={() => openScene(saved.scene)}
        />
      ))}
      <MenuItem label="All recent scenes…" icon={History} onSelect={() => showDialog('recent')} />
    </MenuGroup>
  );
}
