import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PARSERS = /^(papaparse|js-yaml|saxes|fflate|read-excel-file|geographiclib|proj4|fast-png|shpjs)/;

/** The packages that a built module loads as soon as it is imported. */
function packagesOf(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const imports = [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:.* from )?"(.+)";$/gm)];
  return imports.flatMap(([, name]) =>
    name.startsWith('.') ? packagesOf(join(dirname(file), name), seen) : name,
  );
}

/** Each format's parser waits until a file needs it. */
export function checkLeanImport(project: string): void {
  for (const entry of ['index.js', 'formats.js']) {
    const packages = packagesOf(join(project, 'node_modules', 'wedgeway', 'dist', 'node', entry));
    assert(packages.includes('jsonc-parser'), `The imports of ${entry} were not found`);
    assert.deepEqual(
      packages.filter((name) => PARSERS.test(name)),
      [],
    );
  }
}
