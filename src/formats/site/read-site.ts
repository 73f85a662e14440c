import { InputError } from '../../scene/input-error.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import type { Ring } from '../../zones/zone.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { withRowsAsOutlines } from '../table/corners.ts';
import type { Table } from '../table/table.ts';
import { type FoundSite, refuseTooManyVertices, type Shape, shapesOfAreas, type Use } from './read-areas.ts';
import { describeMarks, outlinesOfMarks, shapeOfMark } from './read-marks.ts';

/** The shapes that a file gives for this use. */
export async function siteOfTable(table: Table, use: Use, reading: Reading): Promise<FoundSite> {
  const { areas = [], marks = [], coordinates, crs, datum, frame, unit } = withRowsAsOutlines(table, reading);
  const system = { coordinates, crs, datum, frame, unit };
  if (areas.length + marks.length === 0) {
    throw new InputError(
      'It has no polygons. Zones come from a scene, GeoJSON, KML, a shapefile, WKT in a table, a .poly, or the geofence of a .plan.',
    );
  }
  const takesMarks = use === 'zones' && reading.options.linesAndPoints;
  if (areas.length === 0 && !takesMarks) {
    if (use === 'boundary') return { ...system, shapes: outlinesOfMarks(marks, reading) };
    throw new ChoiceError('linesAndPoints', `It has no polygons, only ${describeMarks(marks)}.`);
  }
  const polygons = shapesOfAreas(areas, reading);
  const taken = takesMarks ? marks.map(shapeOfMark) : [];
  if (use === 'zones') refuseTooManyVertices([...polygons, ...taken]);
  const shapes = coordinates === 'lon-lat' ? await joinedAcrossDateLine(polygons) : polygons;
  if (takesMarks) return { ...system, shapes, marks: taken };
  if (marks.length > 0) {
    const option = use === 'zones' ? 'linesAndPoints' : undefined;
    reading.note(`Took its polygons, and skipped ${describeMarks(marks)}.`, option);
  }
  return { ...system, shapes, skipped: use === 'zones' ? marks : [] };
}

/** Parts of one name that reach 180° from both sides were one polygon. */
async function joinedAcrossDateLine(shapes: Shape[]): Promise<Shape[]> {
  const ringsOf = ({ zone }: Shape): Ring[] =>
    'circle' in zone ? [[]] : [zone.polygon, ...(zone.holes ?? [])];
  const reaches = (shape: Shape, edge: number): boolean => ringsOf(shape)[0].some(([lon]) => lon === edge);
  const groups = new Map<string, Shape[]>();
  for (const shape of shapes) {
    if (reaches(shape, 180) === reaches(shape, -180) || faultOf(shape.zone)) continue;
    const key = JSON.stringify([shape.zone.name, shape.isBoundary, shape.standsFor]);
    const group = groups.get(key) ?? [];
    if (group.push(shape) === 1) groups.set(key, group);
  }
  const joined = new Map<Shape, Shape[]>();
  for (const parts of groups.values()) {
    if (![180, -180].every((edge) => parts.some((part) => reaches(part, edge)))) continue;
    const { joinAtDateLine } = await import('../outlines/date-line.ts');
    const [first] = parts;
    const wholes = joinAtDateLine(parts.map(ringsOf)).map(([polygon, ...holes]) => ({
      ...first,
      zone: { ...first.zone, polygon, holes: holes.length > 0 ? holes : undefined },
    }));
    for (const part of parts) joined.set(part, part === first ? wholes : []);
  }
  return shapes.flatMap((shape) => joined.get(shape) ?? shape);
}
