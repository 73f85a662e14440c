import { strToU8 } from 'fflate';
import type { Ring } from '../zones/zone.ts';

/** Little-endian, as most of a shapefile is. */
const ints = (...values: number[]): number[] => [...new Uint8Array(Int32Array.from(values).buffer)];
const doubles = (values: number[]): number[] => [...new Uint8Array(Float64Array.from(values).buffer)];
const bigInt = (value: number): number[] => ints(value).reverse();

/** A `.shp` by Esri's description of the format. Each record is its parts, and a type past 10 gets heights. */
export function shpOf(type: number, records: Ring[][]): Uint8Array {
  const body = records.flatMap((parts, index) => {
    const points = parts.flat();
    const starts = parts.map((_, part) => parts.slice(0, part).flat().length);
    const isPoint = type % 10 === 1;
    const counts = isPoint ? [] : [...doubles([0, 0, 0, 0]), ...ints(parts.length, points.length, ...starts)];
    const heights = type > 10 ? doubles(new Array(points.length + (isPoint ? 1 : 2)).fill(7)) : [];
    const content =
      points.length === 0 ? ints(0) : [...ints(type), ...counts, ...doubles(points.flat()), ...heights];
    return [...bigInt(index + 1), ...bigInt(content.length / 2), ...content];
  });
  const header = [
    ...bigInt(9994),
    ...ints(0, 0, 0, 0, 0),
    ...bigInt(50 + body.length / 2),
    ...ints(1000, type),
  ];
  return Uint8Array.from([...header, ...doubles(new Array(8).fill(0)), ...body]);
}

/** A `.dbf` with one field, NAME. A name that starts with * is a deleted record's. */
export function dbfOf(names: (string | number[])[]): Uint8Array {
  const padded = (bytes: Iterable<number>, length: number, fill = 0): number[] =>
    [...bytes, ...new Array(length).fill(fill)].slice(0, length);
  const header = padded([3, 99, 1, 1, ...ints(names.length), 65, 0, 21, 0], 32);
  const field = padded([...padded(strToU8('NAME'), 11), 67, 0, 0, 0, 0, 20], 32);
  const rows = names.flatMap((name) =>
    padded(typeof name === 'string' ? strToU8(name.replace(/^(?!\*)/, ' ')) : [32, ...name], 21, 32),
  );
  return Uint8Array.from([...header, ...field, 13, ...rows, 26]);
}
