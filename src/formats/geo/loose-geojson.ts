/**
 * GeoJSON as programs write it for themselves: as a web map's script, `var barns = {…};`, or with Python's NaN for a
 * value that is missing. Gives plain JSON with the same lines, and any other text as it is.
 */
export function asPlainGeoJson(text: string): string {
  if (!/"type"\s{0,20}:\s{0,20}"(Feature|(Multi)?(Polygon|LineString|Point))/.test(text)) return text;
  const [script] =
    /^\s*(?:\/\/.*\n\s*)?(?:(?:export )?(?:var|let|const) +[\w$]+ *=|export default)\s*(?=\{)/.exec(
      text.slice(0, 1000),
    ) ?? [];
  const json = script
    ? script.replace(/[^\n]/g, ' ') + text.slice(script.length).trimEnd().replace(/;$/, '')
    : text;
  if (!/^\s*\{/.test(json) || !/[:,[]\s?-?(NaN|Infinity)\b/.test(json)) return json;
  let isInText = false;
  return json.replace(/\\.|"|-?\b(?:NaN|Infinity)\b/g, (mark) => {
    if (mark === '"') isInText = !isInText;
    return isInText || mark.length < 3 ? mark : 'null';
  });
}
