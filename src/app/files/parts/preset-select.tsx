import { PRESET_NAMES } from '../../editing/vehicle-presets.ts';

interface Props {
  id?: string;
  /** Undefined for a vehicle that is none of them. */
  name: string | undefined;
  onChoose: (name: string) => void;
}

export function PresetSelect({ id, name = '', onChoose }: Props) {
  return (
    <select id={id} aria-label="Preset" value={name} onChange={({ target }) => onChoose(target.value)}>
      <option value="" disabled>
        Custom
      </option>
      {PRESET_NAMES.map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}
