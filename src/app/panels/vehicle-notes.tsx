import { Info, TriangleAlert } from 'lucide-react';
import type { Leg } from '../../result/result.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Answer } from '../solving/answer-store.ts';
import { useCalmAnswer, useCalmScene } from '../solving/calm-stores.ts';
import { openPanel, showTab, useLayout } from '../state/layout-store.ts';
import { Button } from '../ui/button.tsx';
import './vehicle-notes.css';

/** A leg with this many gear changes is a many-point manoeuvre: parking in one go takes up to two. */
const MANY_CUSPS = 3;
/** A narrower gap needs no excuse. */
const WIDE_GAP = 0.05;

const cuspsOn = ({ segments }: Leg): number =>
  segments.filter(({ gear }, place) => place > 0 && gear !== segments[place - 1].gear).length;

function manoeuvreLine({ scene, result }: Answer): string | undefined {
  if (!scene.body || !hasZones(scene) || (result.gap ?? 1) < WIDE_GAP) return undefined;
  const leg = result.legs.find((leg) => cuspsOn(leg) >= MANY_CUSPS);
  return leg && `Leg ${leg.from + 1} → ${leg.to + 1} is a many-point manoeuvre: the gap stays wide.`;
}

const hitchLine = ({ result }: Answer): string | undefined =>
  result.notices.find(({ code }) => code === 'hitches')?.message;

function useLine(lineOf: (answer: Answer) => string | undefined): string | undefined {
  return useCalmAnswer(({ answer }) => (answer ? lineOf(answer) : undefined));
}

function showVehicle(): void {
  showTab('Vehicle');
  openPanel();
}

/** What the vehicle's size and steering mean for this route, where the figures alone would mislead. */
export function VehicleNotes() {
  const lacksClearance = useCalmScene((scene) => hasZones(scene) && !scene.clearance);
  const hasBody = useCalmScene(({ body }) => body !== undefined);
  const isOnVehicle = useLayout(({ tab }) => tab === 'Vehicle');
  const lines = [useLine(manoeuvreLine), useLine(hitchLine)].filter((line) => line !== undefined);
  return (
    <>
      {lacksClearance && (
        <p className="vehicle-note" data-tone="warning">
          <TriangleAlert size={14} aria-hidden />
          <span>No clearance: the {hasBody ? 'body' : 'route'} may touch a zone.</span>
          {!isOnVehicle && <Button label="Set one" className="small link" onClick={showVehicle} />}
        </p>
      )}
      {lines.map((line) => (
        <p key={line} className="vehicle-note">
          <Info size={14} aria-hidden />
          <span>{line}</span>
        </p>
      ))}
    </>
  );
}
