import { Download, Trash2 } from 'lucide-react';
import { type ReactNode, useReducer, useState } from 'react';
import { openRecordId, removeSaved } from '../keeping/autosave.ts';
import { downloadScene, downloadUnreadable } from '../keeping/download.ts';
import { openScene, recentScenes } from '../keeping/open-scene.ts';
import { describeSaved } from '../keeping/recent-scenes.tsx';
import { listRecords } from '../keeping/saved-scenes.ts';
import { SceneThumbnail } from '../keeping/scene-thumbnail.tsx';
import { closeDialog } from '../state/panel-store.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

export function RecentDialog() {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const remove = (id: string) => () => {
    removeSaved(id);
    refresh();
  };
  return (
    <Dialog
      title="Recent scenes"
      description="Every scene is saved in this browser as you work. A browser may clear what it stores, as Safari does after seven days of use without a visit here, so export the scenes that you want to keep."
      onClose={closeDialog}
    >
      <ul className="recent-list">
        {listRecords().unreadable.map((record) => (
          <Row
            key={record.id}
            label="Unreadable data"
            detail="Damaged, or from a newer Wedgeway"
            onDownload={() => downloadUnreadable(record)}
            onRemove={remove(record.id)}
          />
        ))}
        {recentScenes().map((saved) => (
          <Row
            key={saved.id}
            {...describeSaved(saved)}
            picture={<SceneThumbnail scene={saved.scene} />}
            onOpen={() => {
              openScene(saved.scene);
              closeDialog();
            }}
            onDownload={() => downloadScene(saved.scene)}
            onRemove={saved.id === openRecordId() ? undefined : remove(saved.id)}
          />
        ))}
      </ul>
    </Dialog>
  );
}

interface RowProps {
  label: string;
  detail: string;
  picture?: ReactNode;
  onOpen?: () => void;
  onDownload: () => void;
  onRemove?: () => void;
}

function Row({ label, detail, picture, onOpen, onDownload, onRemove }: RowProps) {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <li>
      {picture}
      <button type="button" className="two-lines" disabled={!onOpen} onClick={onOpen}>
        <span>{label}</span>
        <small>{detail}</small>
      </button>
      <Button label={`Download ${label}`} icon={Download} onClick={onDownload} />
      {isAsking ? (
        <Button
          label="Remove for good"
          className="outlined small"
          onClick={onRemove}
          onBlur={() => setIsAsking(false)}
        />
      ) : (
        <Button
          label={`Remove ${label}`}
          icon={Trash2}
          disabled={!onRemove}
          onClick={() => setIsAsking(true)}
        />
      )}
    </li>
  );
}
