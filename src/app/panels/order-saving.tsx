import { useEffect, useState } from 'react';
import { formatLength, formatNumber } from '../../common/format-number.ts';
import type { Result } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { WorkerClient } from '../../worker/client.ts';
import { hasZones } from '../../zones/zone.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';

/** A burst of edits starts no second worker. */
const QUIET_MS = 250;
/** Below this, the difference may be no more than the two solves' gaps. */
const LEAST_SAVING = 1e-3;

/** Among zones, the given order is worth no longer a search than this gap takes. */
const GAP_AMONG_ZONES = 0.01;

interface Given {
  scene: ValidScene;
  /** There is none if no route was found. */
  result?: Result;
}

/** Solves the scene as it is listed, in a worker that ends with the job. Among zones, it tells of each route on the way. */
function useGivenOrder(scene: ValidScene | undefined): Given | undefined {
  const [known, setKnown] = useState<Given>();
  useEffect(() => {
    if (!scene) return;
    const client = new WorkerClient();
    const end = (): void => client.terminate();
    const isAmongZones = hasZones(scene);
    const start = (name: 'solve' | 'keepGoing'): void =>
      client.run({
        name,
        input: { scene: { ...scene, order: 'given' } },
        onOutput({ result }, isDone) {
          const isEnough = isDone || (result.gap ?? 1) <= (isAmongZones ? GAP_AMONG_ZONES : LEAST_SAVING);
          if (isEnough || isAmongZones) setKnown({ scene, result });
          if (isEnough) end();
        },
        onNoRoute({ isEarly }) {
          if (isEarly) return start('keepGoing');
          setKnown({ scene });
          end();
        },
        onFailure: end,
      });
    const timer = setTimeout(() => start('solve'), QUIET_MS);
    return () => {
      clearTimeout(timer);
      end();
    };
  }, [scene]);
  return known?.scene === scene ? known : undefined;
}

function describeSaving({ scene, result: given }: Given, best: Result): string {
  if (!given) return 'No route was found in the given order.';
  const [before, after] = [given, best].map(({ cost, length }) => cost ?? length);
  if (before - after <= LEAST_SAVING * before) return 'No saving on the given order.';
  const percent = Math.floor((1000 * (before - after)) / before) / 10;
  return `Saves ${hasZones(scene) ? 'about ' : ''}${formatNumber(percent)}% (was ${formatLength(before, scene.unit)}).`;
}

export function OrderSaving() {
  const answer = useCalmAnswer((state) => state.answer);
  const hasRoute = !useIsProvisional() && answer?.scene.order === 'best' && answer.result.legs.length > 0;
  const given = useGivenOrder(hasRoute ? answer.scene : undefined);
  return (
    <div className="order-saving">
      <p>{hasRoute && given && describeSaving(given, answer.result)}</p>
      <ActionButton action={ACTIONS.adoptOrder} icon={undefined} showsLabel className="small link" />
    </div>
  );
}
