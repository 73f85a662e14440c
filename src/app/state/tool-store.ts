import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';
import { hasZones } from '../../zones/zone.ts';
import { useSceneStore } from './scene-store.ts';

/** What a click on the canvas means. A tool stays on until another is chosen. */
export type Tool = 'select' | 'waypoint' | 'keepOut' | 'boundary';

export type ZoneShape = 'polygon' | 'rectangle' | 'circle';

interface ToolState {
  tool: Tool;
  /** What the tools for zones draw. */
  shape: ZoneShape;
  /** The corners so far of the polygon that is being drawn. */
  outline: readonly Point[];
  /** These two stand in for Shift, which a finger does not have. */
  picksSeveral: boolean;
  snaps: boolean;
}

export const useTool = create<ToolState>(() => ({
  tool: 'waypoint',
  shape: 'polygon',
  outline: [],
  picksSeveral: false,
  snaps: false,
}));

export const currentTool = (): Tool => useTool.getState().tool;

export const drawsZones = (tool: Tool): boolean => tool === 'keepOut' || tool === 'boundary';

export function chooseTool(tool: Tool): void {
  useTool.setState({ tool, outline: [], picksSeveral: false });
}

export function chooseShape(shape: ZoneShape): void {
  useTool.setState({ shape, outline: [] });
}

/** The boundary cannot be a circle. */
export const drawnShape = ({ tool, shape }: ToolState = useTool.getState()): ZoneShape =>
  tool === 'boundary' && shape === 'circle' ? 'polygon' : shape;

// In a scene that was just opened or cleared, a click places a waypoint. Among zones a drag would place one too, so
// a site that has its route opens in Select.
useSceneStore.subscribe(({ opened, scene }, previous) => {
  const isCleared = scene.waypoints.length === 0 && previous.scene.waypoints.length > 0;
  if (opened !== previous.opened || isCleared)
    chooseTool(hasZones(scene) && scene.waypoints.length > 1 ? 'select' : 'waypoint');
});
