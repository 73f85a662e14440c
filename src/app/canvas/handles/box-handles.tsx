import 'konva/lib/shapes/Rect';
import 'konva/lib/shapes/Transformer';
import type Konva from 'konva';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Rect, Transformer } from 'react-konva/lib/ReactKonvaCore';
import { toScreen } from '../../../drawing/view.ts';
import type { TurnedBox } from '../../editing/boxes.ts';
import { boxHandles } from '../../gestures/box-handles.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { usePointer } from '../../state/pointer-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { useTool } from '../../state/tool-store.ts';
import { useView } from '../../state/view-store.ts';

import { type PixelBox, settled } from './settle-box.ts';

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];
const MIDDLES = { ofWidth: ['top-center', 'bottom-center'], ofHeight: ['middle-left', 'middle-right'] };
/** In reaches of a handle: the side that has room for one in its middle, and that has room for one at each end. */
const LEAST_SIDE = { forMiddle: 4, forEnds: 2 };
/** In pixels. A canvas cannot place things truly on a larger box. */
const LONGEST_SIDE = 1e6;

interface Props {
  /** As it was before any drag. */
  box: TurnedBox;
  /** In pixels, for what has handles of its own at its corners. */
  padding?: number;
  keepsRatio?: boolean;
  /** Where the knob stands, clockwise from the top. */
  knobDeg?: number;
  /** Shows a draft, which the press commits. */
  onDrag: (box: TurnedBox) => void;
}

/**
 * Handles that resize and turn a box. Konva works out what a drag asks for, in pixels. That is rounded in the
 * scene's own unit, and comes back as the box of an unseen rectangle, which the handles follow.
 */
export function BoxHandles({ box, padding = 0, keepsRatio = false, knobDeg = 0, onDrag }: Props) {
  const rect = useRef<Konva.Rect>(null);
  const transformer = useRef<Konva.Transformer>(null);
  const keys = useRef({ shiftKey: false, altKey: false });
  const [dragged, setDragged] = useState<TurnedBox>();
  const view = useView();
  const { selection, paper } = usePalette();
  const { radius, reach } = handleSizes(usePointer(({ isTouch }) => isTouch));

  useLayoutEffect(() => {
    const [layer, stage] = [transformer.current?.getLayer(), transformer.current?.getStage()];
    if (!rect.current || !layer || !stage) return;
    transformer.current?.nodes([rect.current]);
    // Only these handles need Konva to hear the pointer, and to keep a canvas for finding what is under it.
    layer.listening(true);
    stage.container().style.pointerEvents = 'auto';
    boxHandles.areAt = (pixel) => layer.getIntersection(pixel) !== null;
    return () => {
      layer.listening(false);
      stage.container().style.pointerEvents = '';
      boxHandles.areAt = undefined;
    };
  }, []);

  useEffect(
    () =>
      usePointer.subscribe(({ isDragging }, previous) => {
        if (isDragging || !previous.isDragging) return;
        transformer.current?.stopTransform();
        setDragged(undefined);
      }),
    [],
  );

  function onBox(old: PixelBox, wanted: PixelBox): PixelBox {
    const { isDragging, target } = usePointer.getState();
    // The press may be a pan, or no drag yet.
    if (!isDragging || target.kind !== 'box' || wanted.width <= 0 || wanted.height <= 0) return old;
    const { shiftKey, altKey } = keys.current;
    const handle = transformer.current?.getActiveAnchor() ?? '';
    const next = settled(box, wanted, {
      handle,
      keepsRatio,
      snaps: shiftKey || useTool.getState().snaps,
      isCentred: altKey,
    });
    setDragged(next);
    onDrag(next);
    return old;
  }

  const shown = dragged ?? box;
  const [width, height] = [shown.width * view.scale, shown.height * view.scale];
  const anchors = anchorsFor(width + 2 * padding, height + 2 * padding, reach);
  return (
    <>
      <Rect
        ref={rect}
        {...toScreen(view, shown.centre)}
        width={width}
        height={height}
        offsetX={width / 2}
        offsetY={height / 2}
        rotation={-shown.angleDeg}
        listening={false}
      />
      <Transformer
        ref={transformer}
        visible={dragged !== undefined || anchors.length > 0}
        enabledAnchors={keepsRatio ? CORNERS : anchors}
        keepRatio={keepsRatio}
        shiftBehavior="none"
        padding={padding}
        rotateAnchorOffset={3 * reach}
        rotateAnchorAngle={knobDeg}
        rotateAnchorCursor="grab"
        anchorSize={2 * radius}
        anchorFill={paper}
        anchorStroke={selection}
        anchorStrokeWidth={1.75}
        borderStroke={selection}
        anchorStyleFunc={(anchor) => {
          anchor.cornerRadius(anchor.hasName('rotater') ? radius : 2).hitStrokeWidth(reach);
        }}
        anchorDragBoundFunc={(_, position, event) => {
          keys.current = event;
          return position;
        }}
        boundBoxFunc={onBox}
      />
    </>
  );
}

/** Those that there is room for. A small box has none, since they would leave nothing to move it by. */
function anchorsFor(width: number, height: number, reach: number): string[] {
  const [shorter, longer] = [Math.min(width, height), Math.max(width, height)];
  if (longer < LEAST_SIDE.forMiddle * reach || longer > LONGEST_SIDE) return [];
  if (shorter < LEAST_SIDE.forEnds * reach) return [...MIDDLES.ofWidth, ...MIDDLES.ofHeight];
  return [
    ...CORNERS,
    ...(width >= LEAST_SIDE.forMiddle * reach ? MIDDLES.ofWidth : []),
    ...(height >= LEAST_SIDE.forMiddle * reach ? MIDDLES.ofHeight : []),
  ];
}
