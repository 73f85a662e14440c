import type { Plugin } from 'vite';

/**
 * Vitest reads an imported name through a getter at each use, which the solver's hot loops feel. So a module takes a
 * copy of each. That is the same, as no import runs in a cycle and no export is assigned again.
 */
export function withImportsCopied(code: string): string {
  return code.replace(/^import \{ (.+) \} from ("\..+");$/gm, (_, list: string, from: string) => {
    const names = list.split(', ').map((entry) => entry.split(' as '));
    const imports = names.map(([name, local = name]) => `${name} as ${local}$live`);
    const copies = names.map(([name, local = name]) => `${local} = ${local}$live`);
    return `import { ${imports.join(', ')} } from ${from}; const ${copies.join(', ')};`;
  });
}

/** A copy escapes `vi.spyOn` on a module: use `vi.mock(path, { spy: true })`. */
export const importCopies: Plugin = {
  name: 'import-copies',
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /\.test\.ts$/ } },
    // Each line keeps its number.
    handler: (code) => ({ code: withImportsCopied(code), map: null }),
  },
};
