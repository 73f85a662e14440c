const UTM_ZONE = /^(?:([a-z]+ ?\d{2,4})[ /]{1,3})?UTM[ -]?(?:zone )?(\d\d?) ?([NS])?$/i;

/** A survey's list may name its grid on the first line, as OpenDroneMap's does. Its numbers would pass for a point's. */
export function gridTitleOf(text: string): { line: string; crs: string } | undefined {
  const [line] = text.trimStart().slice(0, 1000).split('\n', 1);
  const title = line.replace(/[\s,;]+$/, '').replace(/^"(.*)"$/, '$1');
  if (/^(EPSG:\d+$|\+proj=)/i.test(title)) return { line, crs: title };
  const [found, datum = '', zone, side] = UTM_ZONE.exec(title) ?? [];
  if (!found) return undefined;
  const isCoded = /^WGS ?84$/i.test(datum) && side;
  return { line, crs: isCoded ? `EPSG:${(/n/i.test(side) ? 32600 : 32700) + Number(zone)}` : title };
}
