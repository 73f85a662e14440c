import 'konva/lib/shapes/Circle';
import type Konva from 'konva';
import { Circle } from 'react-konva/lib/ReactKonvaCore';
import { usePalette } from '../../state/preferences-store.ts';

/** A round handle, which is filled while the pointer is on it. */
export function Handle({ isActive, ...circle }: { isActive: boolean } & Konva.CircleConfig) {
  const { selection, paper } = usePalette();
  return (
    <Circle
      fill={isActive ? selection : paper}
      stroke={selection}
      strokeWidth={1.75}
      perfectDrawEnabled={false}
      {...circle}
    />
  );
}
