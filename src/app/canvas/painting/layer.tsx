import { useEffect, useLayoutEffect, useRef } from 'react';
import { useView } from '../../state/view-store.ts';
import { type Draw, Surface, type Traits } from './surface.ts';

/** Its traits must be the same at each render. */
interface Props extends Traits {
  /** Names it for the style sheet, which stacks the layers. */
  name: 'backdrop' | 'ground' | 'picture' | 'overlay';
  /** Another function is another picture. */
  draw: Draw;
  /** For a picture too slow for every frame: the least time between two paintings, in milliseconds. */
  pace?: number;
  /** Each subscribes to something that `draw` reads for itself, and whose changes then need no render. */
  watches?: readonly ((onChange: () => void) => () => void)[];
}

export function Layer({ name, draw, pace = 0, isBlank, isSeamless, watches }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const surface = useRef<Surface>(null);
  const view = useView();
  useLayoutEffect(() => {
    surface.current = container.current && new Surface(container.current, { isBlank, isSeamless });
    return () => surface.current?.destroy();
  }, [isBlank, isSeamless]);
  useLayoutEffect(() => surface.current?.show(view, draw, pace), [view, draw, pace]);
  useEffect(() => {
    const subscriptions = watches?.map((watch) => watch(() => surface.current?.repaint())) ?? [];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [watches]);
  return <div ref={container} className={`layer ${name}-layer`} />;
}
