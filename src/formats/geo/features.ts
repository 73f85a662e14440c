import type { Reading } from '../common/reading.ts';
import { describedBy } from '../outlines/area.ts';
import { withoutClosingCorner } from '../outlines/rings.ts';
import { Layers } from '../table/layers.ts';
import { type Property, Records } from '../table/records.ts';
import type { Table } from '../table/table.ts';

export interface Feature {
  kind: 'point' | 'line' | 'polygon';
  place: string;
  /** A point or a line has one. A polygon has its outline, and then its holes. */
  parts: unknown[][][];
  properties: Property[];
}

/** For formats whose shapes come whole, each with its properties. */
export function featuresToTable(features: Iterable<Feature>, reading: Reading): Table {
  const layers = new Layers<Feature['kind']>(['point', 'line', 'polygon']);
  const records = new Records();
  for (const { kind, place, parts, properties } of features) {
    const add = layers.start(kind);
    if (kind === 'polygon')
      layers.addArea({ place, rings: () => parts, ...describedBy(properties) }, parts.length);
    if (kind === 'polygon' && reading.purpose === 'zones') continue;
    if (kind === 'point') add(records.point(place, parts[0][0], records.useful(properties)), properties);
    else
      for (const [index, position] of (kind === 'line' ? parts[0] : withoutClosingCorner(parts[0])).entries())
        add(records.point(`${place}, point ${index + 1}`, position), properties);
  }
  return { ...layers.choose(reading), columns: records.columns, fixedColumns: true };
}
