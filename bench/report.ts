import { printTable as printMarkdown } from '../e2e/support/markdown-table.ts';

const threeDigits = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const time = (seconds: number): string =>
  seconds < 1
    ? `${threeDigits(1000 * seconds)} ms`
    : `${seconds < 1000 ? threeDigits(seconds) : Math.round(seconds).toLocaleString('en')} s`;
export const percent = (share: number): string => `${threeDigits(100 * share)}%`;
export const times = (ratio: number): string => `${threeDigits(ratio)}×`;
export const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const atMost = (value: number, target: number, show: (value: number) => string): string[] => [
  show(value),
  `≤ ${show(target)}${value <= target ? '' : ', **missed**'}`,
];

export function printTable(title: string, header: string[], rows: string[][]): void {
  console.log(`\n## ${title}\n`);
  printMarkdown(header, rows);
}
