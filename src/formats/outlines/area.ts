/** A polygon or a circle as its file has it. It is checked only if it becomes a zone. */
export interface Area {
  /** Where it is in the file, for messages. */
  place: string;
  name?: string;
  /** The file itself says that the vehicle stays inside. */
  isBoundary?: boolean;
  /** The outline and then the holes, each as a list of positions. A circle has one position, its centre. */
  rings(): unknown[];
  /** Of a circle, in metres. A polygon that stands for a circle has it too. */
  radius?: unknown;
}

/** A line or a point as its file has it. */
export interface Mark {
  /** As the format calls it: a point, a line, a track. */
  kind: string;
  place: string;
  positions: unknown[];
  properties?: Iterable<[string, unknown]>;
}

/** The properties by which an export marks its polygons, so that they read back as what they were. */
export const ROLE = 'role';
export const CIRCLE_RADIUS = 'circleRadius';

const NAME_KEYS = ['name', 'label', 'title', 'id'];

/** What a feature's properties say of its polygon. */
export function describedBy(properties: Iterable<[string, unknown]>): Omit<Area, 'place' | 'rings'> {
  const values = new Map([...properties].map(([key, value]) => [key.toLowerCase(), value]));
  const name = NAME_KEYS.map((key) => values.get(key)).find(
    (value) => typeof value === 'number' || (typeof value === 'string' && value.trim() !== ''),
  );
  return {
    ...(name !== undefined && { name: String(name).trim() }),
    isBoundary: values.get(ROLE) === 'boundary',
    radius: values.get(CIRCLE_RADIUS.toLowerCase()) ?? undefined,
  };
}
