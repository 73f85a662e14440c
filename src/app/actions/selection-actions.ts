import {
  ArrowDownUp,
  ClipboardCopy,
  Copy,
  Flag,
  ListChecks,
  MoveHorizontal,
  Plus,
  Route,
  Scissors,
  Trash2,
} from 'lucide-react';
import * as commands from '../editing/commands.ts';
import { edit, editSelected } from '../editing/edit.ts';
import { reversed, startingAt } from '../editing/list-edits.ts';
import {
  copySelection,
  cutSelection,
  deleteSelected,
  duplicateSelection,
  nudge,
} from '../editing/selection-commands.ts';
import { turned, widened } from '../editing/wedge-edits.ts';
import { turnSelectedZone } from '../editing/zone-commands.ts';
import { latestResult, useAnswer } from '../solving/answer-store.ts';
import { closeCards } from '../state/panel-store.ts';
import { currentScene } from '../state/scene-store.ts';
import {
  deselect,
  selectedWaypoints,
  selectedZones,
  selectWaypoints,
  useSelection,
} from '../state/selection-store.ts';
import { chooseTool } from '../state/tool-store.ts';
import { endTour } from '../state/tour-store.ts';
import type { Action } from './action.ts';

export const hasWaypoints = (): boolean => currentScene().waypoints.length > 0;
const hasSelection = (): boolean => selectedWaypoints().length > 0;
/** Text that is selected on the page keeps the keys for itself. */
const mayCopy = (): boolean => (hasSelection() || hasZone()) && getSelection()?.isCollapsed !== false;
export const hasRoute = (): boolean => (latestResult(useAnswer.getState())?.length ?? 0) > 0;

const hasZone = (): boolean => selectedZones().length > 0;

function nudging(label: string, key: string, right: number, up: number): Action {
  const run = (isLarge: boolean) => (isLarge ? nudge(right, up) : nudge(right / 5, up / 5));
  return { label, group: 'Move and turn', keys: [key], run };
}

const stepDeg = (isLarge: boolean): number => (isLarge ? 15 : 5);

function reshaping(label: string, keys: string[], change: typeof turned, sign: 1 | -1): Action {
  const run = (isLarge: boolean) => editSelected((waypoint) => change(waypoint, sign * stepDeg(isLarge)));
  return { label, group: 'Move and turn', keys, isEnabled: hasSelection, run };
}

/** Wedges, or a zone that is selected alone. */
function turning(label: string, keys: string[], sign: 1 | -1): Action {
  const ofWedges = reshaping(label, keys, turned, sign);
  return {
    ...ofWedges,
    isEnabled: () => hasSelection() || useSelection.getState().zone !== null,
    run: (isLarge) => (hasSelection() ? ofWedges.run(isLarge) : turnSelectedZone(sign * stepDeg(isLarge))),
  };
}

/** The registry's part that selects and changes waypoints and zones. */
export const SELECTION_ACTIONS = {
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
    isEnabled: () => hasSelection() || selectedZones().some((id) => id !== 'boundary'),
    run: duplicateSelection,
  },
  copy: {
    label: 'Copy',
    tip: 'Copy as cells, for a spreadsheet or another scene',
    group: 'Waypoints',
    icon: ClipboardCopy,
    keys: ['Mod+C'],
    isEnabled: mayCopy,
    run: copySelection,
  },
  cut: {
    label: 'Cut',
    group: 'Waypoints',
    icon: Scissors,
    keys: ['Mod+X'],
    isEnabled: mayCopy,
    run: cutSelection,
  },
  delete: {
    label: 'Delete',
    group: 'Waypoints',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    isEnabled: () => hasSelection() || hasZone(),
    run: deleteSelected,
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
  turnLeft: turning('Turn left', ['Q', 'Alt+ArrowLeft'], 1),
  turnRight: turning('Turn right', ['E', 'Alt+ArrowRight'], -1),
  widen: reshaping('Widen', ['W', 'Alt+ArrowUp'], widened, 1),
  narrow: reshaping('Narrow', ['S', 'Alt+ArrowDown'], widened, -1),
} satisfies Record<string, Action>;
