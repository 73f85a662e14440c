import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { numberedLines } from '../containers/text.ts';
import { type Cell, columnTitled, type Row, type Table } from '../table/table.ts';

const MAX_KEYWORDS = 1000;
const KEYWORD = /^([a-z]\w*)\s*(?::\s*(.*))?$/i;

export function readTsplib(text: string, reading: Reading): Table {
  reading.format = 'TSPLIB';
  const { header, nodes, section } = parse(text, reading);
  if (nodes.length === 0) {
    throw new InputError(
      'This TSPLIB file has no coordinates (no NODE_COORD_SECTION), so there is nothing to drive between.',
    );
  }
  const dimension = header.get('DIMENSION');
  if (dimension !== undefined && Number(dimension) !== nodes.length) {
    throw new InputError(
      `DIMENSION is ${quote(dimension)}, but the file lists ${countOf(nodes.length, 'node')}.`,
    );
  }
  const metric = header.get('EDGE_WEIGHT_TYPE')?.toUpperCase() ?? 'EUC_2D';
  const width = metric.endsWith('3D') ? 4 : 3;
  const odd = nodes.find(({ cells }) => cells.length !== width);
  if (odd) throw new InputError(`${odd.place}: a node is its number and ${width - 1} coordinates.`);

  const table = { rows: nodes, fixedColumns: true, name: header.get('NAME') };
  if (metric === 'GEO' || metric === 'GEOM') {
    if (metric === 'GEO') {
      reading.note(
        'GEO coordinates were read as latitude and longitude in degrees.minutes, so 16.30 is 16° 30′.',
      );
      for (const { cells } of nodes)
        [cells[1], cells[2]] = [fromDegreesMinutes(cells[1]), fromDegreesMinutes(cells[2])];
    }
    return { ...table, columns: ['id', 'lat', 'lon'].map(columnTitled) };
  }
  if (section === 'DISPLAY_DATA_SECTION') {
    reading.note("The points are the file's display coordinates. Its table of distances was skipped.");
  } else if (metric !== 'EUC_2D') {
    reading.note(
      `Distances are true lengths in the x, y plane, not those of the file's metric ${quote(metric)}.`,
    );
  }
  return { ...table, columns: ['id', 'x', 'y'].map(columnTitled), coordinates: 'plane' };
}

function parse(
  text: string,
  reading: Reading,
): { header: Map<string, string>; nodes: Row[]; section?: string } {
  const header = new Map<string, string>();
  const nodes: Row[] = [];
  let current: string | undefined;
  let section: string | undefined;
  let keywordCount = 0;
  for (const [untrimmed, number] of numberedLines(text)) {
    const line = untrimmed.trim();
    const [, word, value = ''] = KEYWORD.exec(line) ?? [];
    const key = word?.toUpperCase();
    if (key === 'EOF') break;
    if (key?.endsWith('_SECTION')) {
      current = key;
      if (key === 'NODE_COORD_SECTION' || key === 'DISPLAY_DATA_SECTION') section ??= key;
      else if (key !== 'EDGE_WEIGHT_SECTION') reading.note(`Skipped the ${quote(key)}.`);
    } else if (key && line.includes(':')) header.set(key, value);
    else if (line && current && current === section) {
      reading.refuseTooManyPoints(nodes.push({ place: `line ${number}`, cells: line.split(/\s+/, 5) }));
    }
    if (key && ++keywordCount > MAX_KEYWORDS)
      throw new InputError(`line ${number}: there are too many keywords for a TSPLIB file.`);
  }
  return { header, nodes, section };
}

/** A cell that is no number stays as it is, to be refused with its place. */
function fromDegreesMinutes(cell: Cell): Cell {
  const value = Number(String(cell).replace(',', '.'));
  return Number.isFinite(value) ? Math.trunc(value) + ((value - Math.trunc(value)) * 100) / 60 : cell;
}
