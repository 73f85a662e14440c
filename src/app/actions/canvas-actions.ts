import { Fence, GraduationCap, MapPinPlus, MousePointer2, OctagonMinus } from 'lucide-react';
import { hasZones } from '../../zones/zone.ts';
import { dropOutline, finishOutline, takeBackCorner } from '../editing/outline-commands.ts';
import { selectNextCorner, selectNextZone } from '../editing/zone-commands.ts';
import { currentScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import {
  chooseShape,
  chooseTool,
  currentTool,
  drawsZones,
  useTool,
  type ZoneShape,
} from '../state/tool-store.ts';
import { startTour } from '../state/tour-store.ts';

const NEXT_SHAPE: Record<ZoneShape, ZoneShape> = {
  polygon: 'rectangle',
  rectangle: 'circle',
  circle: 'polygon',
};

const isOutlining = (): boolean => useTool.getState().outline.length > 0;

/** The canvas's part of the registry. It comes first there, so that an outline takes the keys that it shares. */
export const CANVAS_ACTIONS = {
  selectTool: {
    label: 'Select',
    tip: 'Select: pick, move and inspect',
    group: 'Tools' as const,
    icon: MousePointer2,
    keys: ['V'],
    run: () => chooseTool('select'),
  },
  waypointTool: {
    label: 'Waypoint',
    tip: 'Waypoint: each click places one',
    group: 'Tools' as const,
    icon: MapPinPlus,
    keys: ['D'],
    run: () => chooseTool('waypoint'),
  },
  keepOutTool: {
    label: 'Keep-out',
    tip: 'Keep-out: draw a zone that the route avoids',
    group: 'Tools' as const,
    icon: OctagonMinus,
    keys: ['K'],
    run() {
      if (currentTool() === 'keepOut') chooseShape(NEXT_SHAPE[useTool.getState().shape]);
      else chooseTool('keepOut');
    },
  },
  boundaryTool: {
    label: 'Boundary',
    tip: 'Boundary: draw the outline that the route stays in',
    group: 'Tools' as const,
    icon: Fence,
    keys: ['Shift+K'],
    run: () => chooseTool('boundary'),
  },
  finishZone: {
    label: 'Finish the zone, or place one',
    group: 'Tools' as const,
    keys: ['Enter'],
    isEnabled: () => drawsZones(currentTool()),
    run: finishOutline,
  },
  takeBackCorner: {
    label: 'Take back a corner',
    group: 'Tools' as const,
    keys: ['Backspace', 'Mod+Z'],
    isEnabled: isOutlining,
    run: takeBackCorner,
  },
  dropOutline: {
    label: 'Give up the outline',
    group: 'Tools' as const,
    keys: ['Escape'],
    isEnabled: isOutlining,
    run: dropOutline,
  },
  nextZone: {
    label: 'Next zone',
    group: 'Tools' as const,
    keys: ['Z'],
    isEnabled: () => hasZones(currentScene()),
    run: (isBack: boolean) => selectNextZone(isBack ? -1 : 1),
  },
  nextCorner: {
    label: 'Next corner of the zone',
    group: 'Tools' as const,
    keys: ['C'],
    isEnabled: () => useSelection.getState().zone !== null,
    run: (isBack: boolean) => selectNextCorner(isBack ? -1 : 1),
  },
  tour: {
    label: 'Take the tour',
    tip: 'See in a minute what the lower bound is',
    group: 'View' as const,
    icon: GraduationCap,
    run: startTour,
  },
};
