/** The rules on imports. Paths are relative to src/. */
import { posix } from 'node:path';

/** Each source file, with what it imports: paths for the project's own files, and names for packages. */
export type Imports = Map<string, { files: string[]; packages: string[] }>;

const KNOWN_ONLY_TO = [
  { folder: 'app/', packages: /^(react|konva|zustand)\b/ },
  { folder: 'cli/', packages: /^node:/ },
];

/** The folders of the tree in the architecture page, from top to bottom. */
export function foldersInTree(page: string): string[] {
  const tree = /^src\/\n((?: {2}.*\n)+)/m.exec(page.replaceAll('\r', ''))?.[1] ?? '';
  const parents: string[] = [];
  return [...tree.matchAll(/^( +)([\w-]+)\/ /gm)].map(([, indent, name]) => {
    parents.length = indent.length / 2 - 1;
    parents.push(name);
    return parents.join('/');
  });
}

export function importsOf(file: string, code: string): { files: string[]; packages: string[] } {
  const names = [...code.matchAll(/\b(?:from |import |import\()'([^']+)'/g)].map(([, name]) => name);
  return {
    files: names
      .filter((name) => name.startsWith('.') && !name.endsWith('/package.json'))
      .map((name) => posix.join(posix.dirname(file), name)),
    packages: names.filter((name) => !name.startsWith('.')),
  };
}

function mayImport(from: string, to: string, folders: string[]): boolean {
  if (from === to || from === '.' || to.startsWith(`${from}/`)) return true;
  if (to === '.' || from.startsWith(`${to}/`)) return false;
  return folders.includes(to) && folders.indexOf(to) < folders.indexOf(from);
}

function cyclesIn(imports: Imports): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (finished.has(file)) return;
    if (trail.includes(file)) {
      cycles.push(`A cycle: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
      return;
    }
    for (const next of new Set(imports.get(file)?.files)) visit(next, [...trail, file]);
    finished.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

export function breaches(imports: Imports, folders: string[]): string[] {
  const found = new Set<string>();
  for (const [file, { files, packages }] of imports) {
    const folder = posix.dirname(file);
    if (folder !== '.' && !folders.includes(folder)) found.add(`${folder}/ is not in the tree.`);
    for (const target of files) {
      if (!mayImport(folder, posix.dirname(target), folders)) {
        found.add(`${file} imports ${target}, which is not above it in the tree.`);
      }
    }
    for (const rule of KNOWN_ONLY_TO) {
      const name = packages.find((name) => rule.packages.test(name));
      if (name && !file.startsWith(rule.folder))
        found.add(`${file} imports ${name}, which only ${rule.folder} may.`);
    }
  }
  return [...found, ...cyclesIn(imports)];
}
