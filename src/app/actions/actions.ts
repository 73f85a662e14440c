import {
  ArrowDownUp,
  CircleHelp,
  ClipboardCopy,
  Contrast,
  Copy,
  Eraser,
  FileUp,
  Flag,
  Link,
  ListChecks,
  Maximize,
  Minus,
  MoveHorizontal,
  Play,
  Plus,
  Redo2,
  Route,
  Scissors,
  Trash2,
  TrendingDown,
  Undo2,
} from 'lucide-react';
import { hasZones } from '../../zones/zone.ts';
import * as commands from '../editing/commands.ts';
import { copySelected } from '../editing/copy-cells.ts';
import { edit, editSelected } from '../editing/edit.ts';
import { reversed, startingAt } from '../editing/list-edits.ts';
import { chooseReversing } from '../editing/vehicle-edits.ts';
import { turned, widened } from '../editing/wedge-edits.ts';
import {
  copySelectedZone,
  cutSelectedZone,
  deleteSelectedZone,
  duplicateSelectedZone,
} from '../editing/zone-commands.ts';
import { togglePlayback } from '../playback/playback-store.ts';
import { latestResult, useAnswer } from '../solving/answer-store.ts';
import { chooseFile } from '../state/file-input.ts';
import { rememberLayout, showTab, useLayout } from '../state/layout-store.ts';
import { closeCards, showDialog, toggleBounds } from '../state/panel-store.ts';
import { toggleTheme } from '../state/preferences-store.ts';
import { currentScene, sceneHistory } from '../state/scene-store.ts';
import { deselect, selectedWaypoints, selectWaypoints, useSelection } from '../state/selection-store.ts';
import { chooseTool } from '../state/tool-store.ts';
import { endTour } from '../state/tour-store.ts';
import { zoomBy } from '../state/view-store.ts';
import { fitView } from '../view/fit.ts';
import type { Action } from './action.ts';
import { CANVAS_ACTIONS } from './canvas-actions.ts';

const hasWaypoints = (): boolean => currentScene().waypoints.length > 0;
const hasSelection = (): boolean => selectedWaypoints().length > 0;
/** Text that is selected on the page keeps the keys for itself. */
const mayCopy = (): boolean => (hasSelection() || hasZone()) && getSelection()?.isCollapsed !== false;
const hasRoute = (): boolean => (latestResult(useAnswer.getState())?.length ?? 0) > 0;

const hasZone = (): boolean => useSelection.getState().zone !== null;

function nudging(label: string, key: string, right: number, up: number): Action {
  const run = (isLarge: boolean) => (isLarge ? commands.nudge(right, up) : commands.nudge(right / 5, up / 5));
  return { label, group: 'Move and turn', keys: [key], run };
}

function reshaping(label: string, keys: string[], change: typeof turned, sign: 1 | -1): Action {
  const run = (isLarge: boolean) => editSelected((waypoint) => change(waypoint, sign * (isLarge ? 15 : 5)));
  return { label, group: 'Move and turn', keys, isEnabled: hasSelection, run };
}

/** Everything that the user can ask for. The buttons, the menus, the keys and the help all read this. */
export const ACTIONS = {
  ...CANVAS_ACTIONS,

  add: {
    label: 'Add a waypoint',
    group: 'Waypoints',
    icon: Plus,
    keys: ['A'],
    run: commands.addWaypointAhead,
  },
  next: {
    label: 'Next waypoint',
    group: 'Waypoints',
    keys: ['N'],
    isEnabled: hasWaypoints,
    run: () => commands.selectNeighbour(1),
  },
  previous: {
    label: 'Previous waypoint',
    group: 'Waypoints',
    keys: ['P'],
    isEnabled: hasWaypoints,
    run: () => commands.selectNeighbour(-1),
  },
  selectAll: {
    label: 'Select all',
    group: 'Waypoints',
    icon: ListChecks,
    keys: ['Mod+A'],
    isEnabled: hasWaypoints,
    run: () => selectWaypoints([...currentScene().waypoints.keys()]),
  },
  deselect: {
    label: 'Deselect, or cancel a drag',
    group: 'Waypoints',
    keys: ['Escape'],
    run() {
      deselect();
      closeCards();
      endTour();
      chooseTool('select');
    },
  },
  duplicate: {
    label: 'Duplicate',
    group: 'Waypoints',
    icon: Copy,
    keys: ['Mod+D'],
    isEnabled: () => hasSelection() || typeof useSelection.getState().zone === 'number',
    run: () => (hasSelection() ? commands.duplicateSelected() : duplicateSelectedZone()),
  },
  copy: {
    label: 'Copy',
    tip: 'Copy as cells, for a spreadsheet or another scene',
    group: 'Waypoints',
    icon: ClipboardCopy,
    keys: ['Mod+C'],
    isEnabled: mayCopy,
    run: () => (hasZone() ? copySelectedZone() : copySelected()),
  },
  cut: {
    label: 'Cut',
    group: 'Waypoints',
    icon: Scissors,
    keys: ['Mod+X'],
    isEnabled: mayCopy,
    run: () => (hasZone() ? cutSelectedZone() : copySelected() && commands.deleteSelected()),
  },
  delete: {
    label: 'Delete',
    group: 'Waypoints',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    isEnabled: () => hasSelection() || hasZone(),
    run: () => (hasZone() ? deleteSelectedZone() : commands.deleteSelected()),
  },
  eitherWay: {
    label: 'Either way',
    tip: 'Allow the opposite wedge too',
    group: 'Waypoints',
    icon: MoveHorizontal,
    keys: ['O'],
    isEnabled: hasSelection,
    run: commands.toggleEitherWay,
  },
  makeStart: {
    label: 'Make it the start',
    group: 'Waypoints',
    icon: Flag,
    keys: ['1'],
    isEnabled: () => selectedWaypoints().length === 1 && selectedWaypoints()[0] !== 0,
    run: () => edit((scene) => startingAt(scene, selectedWaypoints()[0])),
  },
  reverse: {
    label: 'Reverse the order',
    group: 'Waypoints',
    icon: ArrowDownUp,
    keys: ['R'],
    isEnabled: () => currentScene().waypoints.length > 1,
    run: () => edit(reversed),
  },
  adoptOrder: {
    label: 'Adopt this order',
    tip: 'List the waypoints in the best order found, and make that the given one',
    group: 'Waypoints',
    icon: Route,
    isEnabled: () => currentScene().order === 'best' && hasRoute(),
    run: commands.adoptBestOrder,
  },

  left: nudging('Nudge left', 'ArrowLeft', -1, 0),
  right: nudging('Nudge right', 'ArrowRight', 1, 0),
  up: nudging('Nudge up', 'ArrowUp', 0, 1),
  down: nudging('Nudge down', 'ArrowDown', 0, -1),
  turnLeft: reshaping('Turn left', ['Q', 'Alt+ArrowLeft'], turned, 1),
  turnRight: reshaping('Turn right', ['E', 'Alt+ArrowRight'], turned, -1),
  widen: reshaping('Widen', ['W', 'Alt+ArrowUp'], widened, 1),
  narrow: reshaping('Narrow', ['S', 'Alt+ArrowDown'], widened, -1),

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
  clear: {
    label: 'Clear',
    tip: 'Start again with no waypoints or zones',
    group: 'Scene',
    icon: Eraser,
    isEnabled: () => hasWaypoints() || hasZones(currentScene()),
    run: commands.clearScene,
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
