import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Every page of the manual, by its path from the project's root. */
export const PAGES: string[] = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll('\\', '/')}`),
];

export const readPage = (page: string): string =>
  readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

/** A file that the reference shows is a code block below its name. */
export function filesIn(page: string): [name: string, text: string][] {
  const blocks = readPage(page).matchAll(/^`([\w.-]+)`\n\n```\w+\n([\s\S]*?)^```/gm);
  return [...blocks].map(([, name, text]) => [name, text]);
}

/** The arguments of each "$ npx wedgeway" line of a console block, with the lines shown below it. */
export function commandsIn(page: string): [line: string, shown: string][] {
  const commands = readPage(page).matchAll(/^\$ (?:npx )?wedgeway (.*)\n((?:[^$`].*\n)*)/gm);
  return [...commands].map(([, line, shown]) => [line, shown]);
}

/** Gives a folder the `examples/` that a clone has. */
export function copyExamples(folder: string): void {
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
}
