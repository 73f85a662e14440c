import { useEffect, useState } from 'react';
import { formatLength, formatNumber } from '../../common/format-number.ts';
import type { Result } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { WorkerClient } from '../../worker/client.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';

/** A burst of edits starts no second worker. */
const QUIET_MS = 250;
/** Below this, the difference may be no more than the two solves' gaps. */
const LEAST_SAVING = 1e-3;

/** Solves the scene as it is listed, in a worker that ends with the job. */
function useGivenOrder(scene: ValidScene | undefined): Result | undefined {
  const [known, setKnown] = useState<{ scene: ValidScene; result: Result }>();
  useEffect(() => {
    if (!scene) return;
    const client = new WorkerClient();
    const end = (): void => client.terminate();
    const start = (): void =>
      client.run({
        name: 'solve',
        input: { scene: { ...scene, order: 'given' } },
        onOutput({ result }, isDone) {
          if (!isDone && (result.gap ?? 1) > LEAST_SAVING) return;
          setKnown({ scene, result });
          end();
        },
        onNoRoute: end,
        onFailure: end,
      });
    const timer = setTimeout(start, QUIET_MS);
    return () => {
      clearTimeout(timer);
      end();
    };
  }, [scene]);
  return known?.scene === scene ? known?.result : undefined;
}

function describeSaving(given: Result, best: Result, unit?: string): string {
  const [before, after] = [given, best].map(({ cost, length }) => cost ?? length);
  if (before - after <= LEAST_SAVING * before) return 'No saving on the given order.';
  const percent = Math.floor((1000 * (before - after)) / before) / 10;
  return `Saves ${formatNumber(percent)}% (was ${formatLength(before, unit)}).`;
}

export function OrderSaving() {
  const answer = useCalmAnswer((state) => state.answer);
  const hasRoute = !useIsProvisional() && answer?.scene.order === 'best' && answer.result.legs.length > 0;
  const given = useGivenOrder(hasRoute ? answer.scene : undefined);
  return (
    <div className="order-saving">
      <p>{hasRoute && given && describeSaving(given, answer.result, answer.scene.unit)}</p>
      <ActionButton action={ACTIONS.adoptOrder} icon={undefined} showsLabel className="small link" />
    </div>
  );
}
