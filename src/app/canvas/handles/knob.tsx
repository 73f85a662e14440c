import { Group } from 'react-konva/lib/ReactKonvaCore';
import type { Pen } from '../../../drawing/shapes.ts';
import type { Point } from '../../../geometry/path.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { paint } from '../painting/paint.ts';
import { Painting } from '../painting/painting.tsx';
import { Handle } from './handle.tsx';

/** What a knob shows, drawn about (0, 0). */
export interface Sign {
  trace: (radius: number) => Pen;
  width: number;
}

interface Props {
  at: Point;
  radius: number;
  sign: Sign;
  isActive: boolean;
  rimWidth?: number;
}

/** A handle with a sign on it. */
export function Knob({ at, radius, sign, isActive, rimWidth = 1.75 }: Props) {
  const stroke = usePalette()[isActive ? 'paper' : 'selection'];
  return (
    <Group x={at.x} y={at.y}>
      <Handle radius={radius} isActive={isActive} strokeWidth={rimWidth} />
      <Painting
        draw={(context) => paint(context, sign.trace(radius).shapes({ stroke, width: sign.width }))}
      />
    </Group>
  );
}
