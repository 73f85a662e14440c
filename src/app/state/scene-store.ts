import { temporal } from 'zundo';
import { create } from 'zustand';
import { messageOf } from '../../common/message-of.ts';
import { WELCOME } from '../../scene/examples.ts';
import type { Scene, ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { type Backdrop, backdropAfter, type Frame, reframed, useBackdrop } from './backdrop-store.ts';
import { checkEdit, checkSettings } from './check-edit.ts';
import { dismissAfterEdit, showMessage } from './message-store.ts';
import { marksAfter, NO_MARKS, type ZoneMarks } from './zone-marks.ts';

/** What only the app needs. It is saved and undone with the scene, and is in no file or link. */
export interface Beside {
  marks: ZoneMarks;
  backdrop: Backdrop;
}

export const NOTHING_BESIDE: Beside = { marks: NO_MARKS, backdrop: {} };

/** What is saved, and what undo steps through. */
export interface Work extends Beside {
  scene: ValidScene;
}

export const isSameWork = (a: Work, b: Work): boolean =>
  a.scene === b.scene && a.marks === b.marks && a.backdrop === b.backdrop;

interface SceneState extends Work {
  /** The scene as it would be if the drag ended now. So a drag is one undo step, and easy to cancel. */
  draft: ValidScene | null;
  /** The same for a drag of the backdrop's picture. */
  draftFrame: Frame | null;
  /** A new number for each scene that is opened, to tell another scene from an edit of this one. */
  opened: number;
}

const NO_DRAFT = { draft: null, draftFrame: null };

export const useSceneStore = create<SceneState>()(
  temporal((): SceneState => ({ scene: WELCOME.scene, ...NOTHING_BESIDE, ...NO_DRAFT, opened: 0 }), {
    partialize: ({ scene, marks, backdrop, opened }) => ({ scene, marks, backdrop, opened }),
    equality: isSameWork,
    limit: 200,
  }),
);

useSceneStore.subscribe(({ backdrop, draftFrame }, previous) => {
  if (backdrop === previous.backdrop && draftFrame === previous.draftFrame) return;
  useBackdrop.setState(draftFrame ? reframed(backdrop, draftFrame) : backdrop, true);
});

export const sceneHistory = useSceneStore.temporal;

useSceneStore.subscribe((work, previous) => {
  // What amends an edit is no new one, and leaves that edit's messages.
  if (!isSameWork(work, previous) && sceneHistory.getState().isTracking) dismissAfterEdit();
});

export const isEmpty = (scene: Scene): boolean => scene.waypoints.length === 0 && !hasZones(scene);

/** The scene on screen. */
export function currentScene(): ValidScene {
  const { scene, draft } = useSceneStore.getState();
  return draft ?? scene;
}

export function useScene<Part>(select: (scene: ValidScene) => Part): Part {
  return useSceneStore(({ scene, draft }) => select(draft ?? scene));
}

/** Returns whether it was allowed. */
export function showDraft(draft: ValidScene): boolean {
  if (!unlessRefused(() => checkSettings(draft))) return false;
  useSceneStore.setState({ draft });
  return true;
}

export function showDraftFrame(draftFrame: Frame): void {
  useSceneStore.setState({ draftFrame });
}

export function commitDraft(): void {
  const { draft, draftFrame, backdrop } = useSceneStore.getState();
  if (draft) commitScene(draft);
  if (draftFrame) commitBeside({ backdrop: reframed(backdrop, draftFrame) });
}

export function dropDraft(): void {
  useSceneStore.setState(NO_DRAFT);
}

/**
 * One undo step, unless nothing changed. What is beside the scene follows the edit, and `change` may then add to that.
 * Returns whether it was allowed: a scene that could not be opened again is not.
 */
export function commitScene(edited: ValidScene, change?: (beside: Beside) => Partial<Beside>): boolean {
  const { scene: before, marks, backdrop } = useSceneStore.getState();
  const next = unlessRefused(() => checkEdit(before, edited));
  if (!next) {
    dropDraft();
    return false;
  }
  const scene = JSON.stringify(next) === JSON.stringify(before) ? before : next;
  const beside = {
    marks: marksAfter(marks, before, scene),
    backdrop: backdropAfter(backdrop, before, scene),
  };
  useSceneStore.setState({ scene, ...beside, ...change?.(beside), ...NO_DRAFT });
  return true;
}

/** One undo step. */
export function commitBeside(change: Partial<Beside>): void {
  useSceneStore.setState({ ...change, ...NO_DRAFT });
}

/** Makes changes as part of the last undo step. */
export function amend(change: () => void): void {
  const { pause, resume } = sceneHistory.getState();
  pause();
  try {
    change();
  } finally {
    resume();
  }
}

let openings = 0;

/** One undo step too, which leads back to the scene before. */
export function replaceWork({ scene, marks, backdrop }: Work): void {
  useSceneStore.setState({ scene, marks, backdrop, ...NO_DRAFT, opened: ++openings });
}

/** What the check returns. If it throws, the user is told why. */
function unlessRefused<Checked>(check: () => Checked): Checked | undefined {
  try {
    return check();
  } catch (error) {
    showMessage({ topic: 'refusal', tone: 'error', text: `That change was not made. ${messageOf(error)}` });
    return undefined;
  }
}
