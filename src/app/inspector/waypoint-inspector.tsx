import { X } from 'lucide-react';
import { countOf, formatLength } from '../../common/format-number.ts';
import type { Waypoint } from '../../scene/scene.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { editSelected } from '../editing/edit.ts';
import { useChosenAxes, useGlobe } from '../editing/globe.ts';
import { type HeadingKind, headingKindOf, toHeadingKind } from '../editing/heading-kinds.ts';
import { useCalmScene } from '../solving/calm-stores.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useScene } from '../state/scene-store.ts';
import { deselect } from '../state/selection-store.ts';
import { drivenDeg } from '../table/columns.ts';
import type { Passage } from '../table/passages.ts';
import { HOLD, type Property } from '../table/properties.ts';
import { PropertyField } from '../table/property-field.tsx';
import { usePassages } from '../table/use-passages.ts';
import { useProperties } from '../table/use-properties.ts';
import { Button } from '../ui/button.tsx';
import { Segmented } from '../ui/choice.tsx';
import { MissionCommands } from './mission-commands.tsx';

const KINDS: { value: HeadingKind | undefined; label: string }[] = [
  { value: 'any', label: 'Any' },
  { value: 'wedge', label: 'Wedge' },
  { value: 'exact', label: 'Exact' },
];

export function WaypointInspector({ indices }: { indices: readonly number[] }) {
  const all = useCalmScene(({ waypoints }) => waypoints);
  const [name, across, up, heading, width] = useProperties();
  const chosen = indices.flatMap((index) => all[index] ?? []);
  const isSingle = indices.length === 1;
  const first = chosen.at(0);
  const agreeing = (read: (waypoint: Waypoint) => unknown): Waypoint | undefined =>
    first && chosen.every((waypoint) => read(waypoint) === read(first)) ? first : undefined;
  // Only a mission has holds, and that needs a place on the Earth.
  const isOnEarth = useScene(({ origin }) => origin !== undefined);
  const showsHold = isOnEarth || chosen.some(({ holdSeconds }) => holdSeconds);
  const ofOneKind = agreeing(headingKindOf);

  const field = (property: Property) => (
    <div className="titled" title={property.meaning}>
      <small>{property.title}</small>
      <PropertyField
        aria-label={`${property.label} of the selection`}
        placeholder={isSingle ? '–' : 'mixed'}
        property={property}
        waypoint={agreeing(property.spell)}
        indices={() => indices}
      />
    </div>
  );
  return (
    <fieldset className="inspected" aria-label="Selection">
      <header className="panel-heading">
        <h2>
          {isSingle ? `Waypoint ${indices[0] + 1}` : countOf(indices.length, 'waypoint')}{' '}
          {isSingle && first?.name !== String(indices[0] + 1) && <span className="muted">{first?.name}</span>}
        </h2>
        <ActionButton action={ACTIONS.eitherWay} aria-pressed={chosen.every(({ eitherWay }) => eitherWay)} />
        <ActionButton action={ACTIONS.makeStart} />
        <ActionButton action={ACTIONS.duplicate} />
        <ActionButton action={ACTIONS.delete} />
        <Button label="Deselect" icon={X} onClick={deselect} />
      </header>
      <div className="inspected-row">
        <Segmented
          label="Allowed headings"
          options={KINDS}
          value={ofOneKind && headingKindOf(ofOneKind)}
          onChange={(kind) => kind && editSelected(toHeadingKind(kind))}
        />
        {field(heading)}
        {field(width)}
      </div>
      <div className="inspected-row place-row">
        {field(name)}
        {field(across)}
        {field(up)}
      </div>
      <div className="inspected-row task-row">
        {showsHold && field(HOLD)}
        {isSingle && <MissionCommands index={indices[0]} />}
      </div>
      {isSingle && first && <Facts index={indices[0]} waypoint={first} />}
    </fieldset>
  );
}

function describeGears({ gears: [arriving, leaving] }: Passage): string[] {
  if (leaving) return [leaving === 'reverse' ? 'backs out' : 'backs in'];
  return arriving ? [arriving === 'reverse' ? 'in reverse' : 'forward'] : [];
}

function Facts({ index, waypoint }: { index: number; waypoint: Waypoint }) {
  const passage = usePassages().at(index);
  const unit = useScene((scene) => scene.unit);
  const { earth, placeAt } = useGlobe();
  const place = placeAt?.(waypoint);
  const isProvisional = useIsProvisional();
  const axes = useChosenAxes();
  const leg = passage?.leg
    ? [`${formatLength(passage.leg.length, unit)} from waypoint ${passage.leg.from + 1}`]
    : [];
  return (
    <div className="inspected-facts" data-provisional={isProvisional}>
      <p>
        {passage && [`Driven at ${drivenDeg(passage, axes)}`, ...describeGears(passage), ...leg].join(' · ')}
      </p>
      {place && (
        <p>
          {place}
          {passage && !axes && ` · compass bearing ${drivenDeg(passage, earth)}`}
        </p>
      )}
    </div>
  );
}
