import { rounded } from '../../../formats/measures/units.ts';
import { readOrigin } from '../../../formats/table/origin.ts';
import type { Origin } from '../../../scene/scene.ts';
import { Field } from '../../ui/field.tsx';
import type { Reading } from '../../ui/read-number.ts';

interface Props {
  id: string;
  value: Origin | undefined;
  onCommit: (origin: Origin | undefined) => void;
}

function read(typed: string): Reading<Origin | undefined> {
  const value = readOrigin(typed);
  return value || !typed.trim()
    ? { value }
    : { problem: 'Enter a latitude and a longitude, as in 47.3977, 8.5456.' };
}

/** One field for both numbers, since a map copies them as one text. */
export function OriginField({ value, ...field }: Props) {
  const text = value ? `${rounded(value.lat, 8)}, ${rounded(value.lon, 8)}` : '';
  return <Field {...field} text={text} placeholder="latitude, longitude" read={read} />;
}
