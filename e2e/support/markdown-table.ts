export function printTable(headings: string[], rows: (string | number)[][]): void {
  const rule = headings.map(() => '---');
  for (const cells of [headings, rule, ...rows]) console.log(`| ${cells.join(' | ')} |`);
}
