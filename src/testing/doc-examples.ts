import { readFileSync } from 'node:fs';

export const readPage = (page: string): string =>
  readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

/** An example file is a code block below its name. */
export function filesIn(page: string): [name: string, text: string][] {
  const blocks = readPage(page).matchAll(/^`([\w.-]+)`\n\n```\w+\n([\s\S]*?)^```/gm);
  return [...blocks].map(([, name, text]) => [name, text]);
}

/** Each "$ wedgeway" line of a console block, with the lines shown below it. */
export function commandsIn(page: string): [line: string, shown: string][] {
  const commands = readPage(page).matchAll(/^\$ wedgeway (.*)\n((?:[^$`].*\n)*)/gm);
  return [...commands].map(([, line, shown]) => [line, shown]);
}
