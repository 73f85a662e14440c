import {
  CircleHelp,
  Contrast,
  Eraser,
  FilePlus,
  FileUp,
  Link,
  Maximize,
  Minus,
  Play,
  Plus,
  Redo2,
  Route,
  TrendingDown,
  Undo2,
} from 'lucide-react';
import { hasZones } from '../../zones/zone.ts';
import * as commands from '../editing/commands.ts';
import { chooseReversing } from '../editing/vehicle-edits.ts';
import { togglePlayback } from '../playback/playback-store.ts';
import { chooseFile } from '../state/file-input.ts';
import { rememberLayout, showTab, useLayout } from '../state/layout-store.ts';
import { showDialog, toggleBounds } from '../state/panel-store.ts';
import { toggleTheme } from '../state/preferences-store.ts';
import { sceneHistory, useSceneStore } from '../state/scene-store.ts';
import { zoomBy } from '../state/view-store.ts';
import { fitView } from '../view/fit.ts';
import type { Action } from './action.ts';
import { CANVAS_ACTIONS } from './canvas-actions.ts';
import { hasRoute, hasWaypoints, SELECTION_ACTIONS } from './selection-actions.ts';

export const hasSite = ({ scene, backdrop } = useSceneStore.getState()): boolean =>
  hasZones(scene) || scene.origin !== undefined || backdrop.picture !== undefined;

/** Everything that the user can ask for. The buttons, the menus, the keys and the help all read this. */
export const ACTIONS = {
  ...CANVAS_ACTIONS,

  ...SELECTION_ACTIONS,

  undo: {
    label: 'Undo',
    group: 'Scene',
    icon: Undo2,
    keys: ['Mod+Z'],
    isEnabled: () => sceneHistory.getState().pastStates.length > 0,
    run: () => sceneHistory.getState().undo(),
  },
  redo: {
    label: 'Redo',
    group: 'Scene',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: () => sceneHistory.getState().futureStates.length > 0,
    run: () => sceneHistory.getState().redo(),
  },
  clearWaypoints: {
    label: 'Clear the waypoints',
    tip: 'The site stays, for another job',
    group: 'Scene',
    icon: Eraser,
    isEnabled: hasWaypoints,
    run: commands.clearWaypoints,
  },
  newScene: {
    label: 'New scene',
    tip: 'Start again with only the vehicle',
    group: 'Scene',
    icon: FilePlus,
    isEnabled: () => hasWaypoints() || hasSite(),
    run: commands.startNewScene,
  },
  priceReversing: {
    label: 'Price reversing',
    tip: 'Make reversing and gear changes cost more, under Vehicle',
    group: 'Scene',
    run() {
      chooseReversing('priced');
      showTab('Vehicle');
    },
  },
  open: { label: 'Open a file…', group: 'Scene', icon: FileUp, keys: ['Mod+O'], run: chooseFile },
  share: {
    label: 'Share',
    tip: 'Get a link that holds this scene',
    group: 'Scene',
    icon: Link,
    run: () => showDialog('share'),
  },

  fit: {
    label: 'Fit',
    tip: 'Fit the route in view',
    group: 'View',
    icon: Maximize,
    keys: ['F'],
    run: fitView,
  },
  zoomIn: { label: 'Zoom in', group: 'View', icon: Plus, keys: ['+', '='], run: () => zoomBy(1.4) },
  zoomOut: { label: 'Zoom out', group: 'View', icon: Minus, keys: ['-'], run: () => zoomBy(1 / 1.4) },
  play: {
    label: 'Play',
    group: 'View',
    icon: Play,
    keys: ['Space'],
    isEnabled: hasRoute,
    run: togglePlayback,
  },
  inspect: {
    label: 'Inspect the next leg',
    group: 'View',
    icon: Route,
    keys: ['L'],
    isEnabled: hasRoute,
    run: (isBack) => commands.inspectNeighbour(isBack ? -1 : 1),
  },
  bounds: {
    label: 'Show the proof',
    tip: 'See the route and the bound close in',
    group: 'View',
    icon: TrendingDown,
    keys: ['B'],
    run: toggleBounds,
  },
  fold: {
    label: 'Fold or unfold the panel',
    group: 'View',
    keys: [']'],
    run: () => rememberLayout({ isFolded: !useLayout.getState().isFolded }),
  },
  theme: {
    label: 'Theme',
    tip: 'Switch between light and dark',
    group: 'View',
    icon: Contrast,
    keys: ['T'],
    run: toggleTheme,
  },
  help: { label: 'Help', group: 'View', icon: CircleHelp, keys: ['?'], run: () => showDialog('help') },
} satisfies Record<string, Action>;
