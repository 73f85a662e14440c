import { countOf } from '../../common/format-number.ts';
import { messageOf } from '../../common/message-of.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { showDialog, usePanels } from '../state/panel-store.ts';
import { replaceWork, sceneHistory, useSceneStore } from '../state/scene-store.ts';
import { forgetUnsaved, openRecordId, saveInto, useUnsaved } from './autosave.ts';
import { downloadUnreadable } from './download.ts';
import { openScene } from './open-scene.ts';
import { listRecords, type UnreadableRecord } from './saved-scenes.ts';
import { fromShareHash, isShareHash, toShareHash } from './share-link.ts';
import { idOpenInTab } from './tab-memory.ts';

/** Opens the link in the address, or else this tab's scene, the last one saved, or the welcome example. */
export async function restoreWork(): Promise<void> {
  const { saved, unreadable } = listRecords();
  const last = saved.find(({ id }) => id === idOpenInTab()) ?? saved.at(0);
  if (last) {
    replaceWork(last);
    saveInto(last.id);
  }
  usePanels.setState({ showsHint: !last });
  if (unreadable.length > 0) offerUnreadable(unreadable);
  addEventListener('hashchange', openLinkInAddress);
  await openLinkInAddress();
  sceneHistory.getState().clear();
}

/** A scene that storage refused rides through the reload in the address. */
export async function reloadKeepingScene(): Promise<void> {
  if (openRecordId() in useUnsaved.getState()) {
    history.replaceState(null, '', await toShareHash(useSceneStore.getState().scene));
    forgetUnsaved(openRecordId());
  }
  location.reload();
}

async function openLinkInAddress(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!isShareHash(hash)) return;
  try {
    openScene(await fromShareHash(hash));
    dismissMessage('link');
  } catch (error) {
    showMessage({
      topic: 'link',
      tone: 'error',
      text: `This link cannot be opened. ${messageOf(error)} Your own scenes are untouched.`,
    });
  }
  // Left in the address, the link would open again over later edits at each reload.
  history.replaceState(null, '', pathname + search);
}

function offerUnreadable(records: UnreadableRecord[]): void {
  showMessage({
    topic: 'unreadable',
    outlastsEdits: true,
    tone: 'warning',
    text: `${countOf(records.length, 'saved scene')} could not be read: the data is damaged, or from a newer Wedgeway. It is kept as it is, under Open.`,
    action:
      records.length === 1
        ? { label: 'Download it', run: () => downloadUnreadable(records[0]) }
        : { label: 'Show them', run: () => showDialog('recent') },
  });
}
