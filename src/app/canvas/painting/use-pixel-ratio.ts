import Konva from 'konva/lib/Core';
import { useEffect, useState } from 'react';

/** Konva reads the density once, but it changes with the page's zoom and from one display to another. */
export function usePixelRatio(): number {
  const [ratio, setRatio] = useState(devicePixelRatio);
  useEffect(() => {
    const query = matchMedia(`(resolution: ${ratio}dppx)`);
    const onChange = (): void => {
      Konva.pixelRatio = devicePixelRatio;
      setRatio(devicePixelRatio);
    };
    query.addEventListener('change', onChange);
    return () => query.removeEventListener('change', onChange);
  }, [ratio]);
  return ratio;
}
