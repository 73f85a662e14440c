import { memo, useState } from 'react';
import { Stage } from 'react-konva/lib/ReactKonvaCore';
import { useViewStore } from '../state/view-store.ts';
import { BackdropLayers, PlacingHandles } from './backdrop-parts.tsx';
import { GroundLayer } from './layers/ground-layer.tsx';
import { OverlayLayer } from './layers/overlay-layer.tsx';
import { PictureLayer } from './layers/picture-layer.tsx';
import { Relay } from './painting/relay.tsx';
import { usePixelRatio } from './painting/use-pixel-ratio.ts';

/** The layers, from the bottom up. Each follows the stores for itself, so a pan renders nothing here. */
export const CanvasStage = memo(function CanvasStage() {
  const width = useViewStore(({ view }) => view.width);
  const height = useViewStore(({ view }) => view.height);
  const pixelRatio = usePixelRatio();
  const [fault, setFault] = useState<Error>();
  if (fault) throw fault;
  if (width === 0 || height === 0) return null;
  return (
    <Stage key={pixelRatio} width={width} height={height}>
      <Relay to={setFault}>
        <BackdropLayers />
        <GroundLayer />
        <PictureLayer />
        <OverlayLayer>
          <PlacingHandles />
        </OverlayLayer>
      </Relay>
    </Stage>
  );
});
