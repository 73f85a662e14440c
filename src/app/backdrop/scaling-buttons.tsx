import { Pin, Ruler } from 'lucide-react';
import { useScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { startPlacing } from './placing.ts';

/** The two ways to give a picture its true scale. */
export function ScalingButtons() {
  const canPin = useScene(({ waypoints }) => waypoints.length > 1);
  const look = { showsLabel: true, className: 'small outlined' };
  return (
    <>
      {canPin && (
        <Button label="Pin to waypoints" icon={Pin} {...look} onClick={() => startPlacing('pinning')} />
      )}
      <Button label="Scale by two points" icon={Ruler} {...look} onClick={() => startPlacing('measuring')} />
    </>
  );
}
