/**
 * V8 compiles a module's own `const` into the hot loops, but reloads one that the module exports, which slows a leg's
 * table by a fifth. So a chunk exports copies of its constants and functions.
 */
export function withCopiesExported(code: string): string {
  return code.replace(/^export \{ (.+) \};$/m, (_, list: string) => {
    let copies = '';
    const entries = list.split(', ').map((entry) => {
      const [name, exported = name] = entry.split(' as ');
      if (!code.includes(`\nconst ${name} = `) && !code.includes(`\nfunction ${name}(`)) return entry;
      copies += `const ${exported}$copy = ${name};\n`;
      return `${exported}$copy as ${exported}`;
    });
    return `${copies}export { ${entries.join(', ')} };`;
  });
}

export const exportCopies = { name: 'export-copies', renderChunk: withCopiesExported };
