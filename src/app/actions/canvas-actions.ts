import { Fence, GraduationCap, MapPinPlus, MousePointer2, OctagonMinus } from 'lucide-react';
import { hasZones } from '../../zones/zone.ts';
import { selectNextCorner, selectNextZone } from '../editing/zone-commands.ts';
import { currentScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { chooseShape, chooseTool, currentTool, useTool, type ZoneShape } from '../state/tool-store.ts';
import { startTour } from '../state/tour-store.ts';

const NEXT_SHAPE: Record<ZoneShape, ZoneShape> = {
  polygon: 'rectangle',
  rectangle: 'circle',
  circle: 'polygon',
};

/** The canvas's part of the registry. */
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
      const { shape } = useTool.getState();
      chooseShape(currentTool() === 'keepOut' ? NEXT_SHAPE[shape] : shape);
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
