import { useShallow } from 'zustand/react/shallow';
import type { ValidScene } from '../../scene/scene.ts';
import { editSettings } from '../editing/edit.ts';
import { SaveTableItem } from '../files/export-menu.tsx';
import { useSceneStore } from '../state/scene-store.ts';
import { WaypointsPanel } from '../table/waypoints-panel.tsx';
import { Segmented } from '../ui/choice.tsx';
import { Setting } from '../ui/setting.tsx';
import { OrderSaving } from './order-saving.tsx';
import { chooseK, useK } from './sectors.ts';

const ORDERS = [
  { value: 'given' as const, label: 'Given order' },
  { value: 'best' as const, label: 'Best order' },
];
const ENDS = [
  { value: 'anywhere' as const, label: 'Anywhere', name: 'End anywhere' },
  { value: 'last' as const, label: 'At the last', name: 'End at the last waypoint' },
  { value: 'start' as const, label: 'Return to start' },
];
const SECTOR_COUNTS = [1, 2, 4, 8, 16, 32, 64];

type End = (typeof ENDS)[number]['value'];

const endOf = ({ order, closed, endAtLast }: ValidScene): End =>
  closed ? 'start' : order === 'given' || endAtLast ? 'last' : 'anywhere';

export function RouteTab() {
  const [order, end] = useSceneStore(useShallow(({ scene }) => [scene.order, endOf(scene)] as const));
  const k = useK();
  // A file may ask for a k that is not on offer here.
  const counts = [...new Set([...SECTOR_COUNTS, k ?? 1])].sort((a, b) => a - b);

  /** The route goes on ending where it is shown to. */
  function chooseOrder(chosen: ValidScene['order']): void {
    editSettings({ order: chosen, endAtLast: (chosen === 'best' && end === 'last') || undefined });
  }

  function chooseEnd(chosen: End): void {
    if (chosen === 'start' || order === 'given') editSettings({ closed: chosen === 'start' });
    else editSettings({ closed: false, endAtLast: chosen === 'last' || undefined });
  }

  return (
    <>
      <section className="settings route-settings" aria-label="Settings">
        <Setting label="Order">
          <Segmented label="Order" options={ORDERS} value={order} onChange={chooseOrder} />
        </Setting>
        <Setting label="Sectors (k)">
          <Segmented
            label="Sectors (k)"
            options={[
              { value: undefined, label: 'Auto' },
              ...counts.map((value) => ({ value, label: String(value) })),
            ]}
            value={k}
            onChange={chooseK}
          />
        </Setting>
        <Setting label="Ends">
          <Segmented
            label="Ends"
            options={order === 'best' ? ENDS : ENDS.slice(1)}
            value={end}
            onChange={chooseEnd}
          />
        </Setting>
        {order === 'best' && <OrderSaving />}
      </section>
      <WaypointsPanel moreItems={<SaveTableItem />} />
    </>
  );
}
