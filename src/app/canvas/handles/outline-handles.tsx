import { toScreen } from '../../../drawing/view.ts';
import type { Point } from '../../../geometry/path.ts';
import { closesOutline } from '../../editing/outline-commands.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { useTool } from '../../state/tool-store.ts';
import { useView } from '../../state/view-store.ts';
import { Handle } from './handle.tsx';

/** The corners so far of the zone that is being drawn. The first grows once a click on it would close the outline. */
export function OutlineHandles() {
  const outline = useTool((state) => state.outline);
  return outline.length > 0 && <Corners outline={outline} />;
}

function Corners({ outline }: { outline: readonly Point[] }) {
  const view = useView();
  const { radius } = handleSizes(usePointer(({ isTouch }) => isTouch));
  const closes = useMouse(({ pixel }) => pixel !== null && closesOutline(pixel));
  return outline.map((corner, index) => {
    const isLatch = index === 0 && outline.length >= 3;
    return (
      <Handle
        key={index}
        {...toScreen(view, corner)}
        radius={radius * (isLatch ? 1.4 : 0.8)}
        isActive={isLatch && closes}
      />
    );
  });
}
