/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from 'virtual:pwa-register';
import { showMessage } from '../state/message-store.ts';
import { reloadKeepingScene } from './restore.ts';

/** Caches the whole app for use offline, and offers a new version once all of it has arrived. */
export function workOffline(): void {
  const update = registerSW({
    onNeedRefresh: () =>
      showMessage({
        topic: 'update',
        tone: 'warning',
        outlastsEdits: true,
        text: 'A new version of Wedgeway is ready. Your scene stays open.',
        action: { label: 'Update', run: update },
      }),
    onNeedReload: () => {},
  });

  // An update removes the old files from the cache, so every open tab must reload, whichever tab asked.
  let controller = navigator.serviceWorker?.controller;
  navigator.serviceWorker?.addEventListener('controllerchange', () => {
    if (controller) void reloadKeepingScene();
    controller = navigator.serviceWorker.controller;
  });
}
