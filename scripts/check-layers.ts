/** Holds the source to the tree of layers in docs/how-it-works/architecture.md, and refuses cycles. */
import { readdirSync, readFileSync } from 'node:fs';
import { breaches, foldersInTree, importsOf } from './layers/rules.ts';

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

const sources = readdirSync(new URL('../src', import.meta.url), { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|^testing\/|\/fixtures\//.test(path));
const imports = new Map(sources.map((file) => [file, importsOf(file, read(`src/${file}`))]));
const found = breaches(imports, foldersInTree(read('docs/how-it-works/architecture.md')));

console.log(found.length > 0 ? found.join('\n') : `The imports of ${sources.length} files run one way.`);
process.exitCode = found.length > 0 ? 1 : 0;
