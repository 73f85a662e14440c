import type { ColumnChoice } from '../../../formats/common/reading.ts';
import { SKIP } from '../../../formats/table/columns.ts';
import type { Role } from '../../../formats/table/titles.ts';
import { Labelled } from '../parts/labelled.tsx';

const KINDS: Record<Role | typeof SKIP | 'fov_deg' | 'fov_rad', string> = {
  [SKIP]: 'Skip',
  x: 'x',
  y: 'y',
  lat: 'Latitude',
  lon: 'Longitude',
  name: 'Name',
  heading: 'Heading',
  bearing: 'Compass bearing',
  yaw: 'Yaw',
  fov: 'Wedge width',
  fov_deg: 'Wedge width, degrees',
  fov_rad: 'Wedge width, radians',
  heading_min: 'Heading min',
  heading_max: 'Heading max',
  bearing_min: 'Bearing min',
  bearing_max: 'Bearing max',
  yaw_min: 'Yaw min',
  yaw_max: 'Yaw max',
  qx: 'Quaternion x',
  qy: 'Quaternion y',
  qz: 'Quaternion z',
  qw: 'Quaternion w',
  either_way: 'Either way',
};

interface Props {
  columns: ColumnChoice[];
  isMarked: boolean;
  onChange: (roles: string[]) => void;
}

export function ImportColumns({ columns, isMarked, onChange }: Props) {
  // The column that had the role takes this one's old role, so one change swaps latitude and longitude.
  const assign = (changed: number, wanted: string): void =>
    onChange(
      columns.map(({ role }, index) =>
        index === changed ? wanted : role === wanted && role !== SKIP ? columns[changed].role : role,
      ),
    );
  return (
    <fieldset className="import-columns">
      <legend>Columns</legend>
      {columns.map(({ title, example, role }, index) => (
        <Labelled key={index} label={title} hint={example.slice(0, 22)} isMarked={isMarked}>
          {(id) => (
            <select id={id} value={role} onChange={({ target }) => assign(index, target.value)}>
              {Object.entries(KINDS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          )}
        </Labelled>
      ))}
    </fieldset>
  );
}
