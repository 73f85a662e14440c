/** Shows that the solver's tests can fail: each fault must turn them red. No file is changed. Arguments pick lists. */
import { readdirSync } from 'node:fs';
import { Writable } from 'node:stream';
import type { Plugin } from 'vite';
import { startVitest } from 'vitest/node';
import type { Mutant, MutantList } from './mutants/mutant.ts';

function injecting([fault, file, sound, broken]: Mutant): Plugin {
  return {
    name: 'mutant',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith(file)) return undefined;
      const mutated = code.replace(sound, broken);
      if (mutated === code) throw new Error(`The code for "${fault}" is no longer in ${file}.`);
      return mutated;
    },
  };
}

/** The first test of a suite that fails with the fault in place. A suite that cannot load has no tests. */
async function firstFailure(mutant: Mutant, suite: string): Promise<string | undefined> {
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
  const options = { mode: 'mutants', watch: false, bail: 1, reporters: [{}] };
  const vitest = await startVitest('test', [suite], options, { plugins: [injecting(mutant)] }, { stdout });
  const [module] = vitest.state.getTestModules();
  await vitest.close();
  if (module.errors().length > 0) throw new Error(module.errors()[0].message);
  const [failed] = module.children.allTests('failed');
  return failed?.name;
}

async function isCaught(mutant: Mutant, suites: string[]): Promise<boolean> {
  for (const suite of suites) {
    const failure = await firstFailure(mutant, suite);
    if (!failure) continue;
    console.log(`${mutant[0]}: red in ${suite}, at ${failure}`);
    return true;
  }
  console.log(`${mutant[0]}: UNNOTICED`);
  return false;
}

const LISTS = new URL('./mutants/lists/', import.meta.url);
const picked = process.argv.slice(2).map((name) => `${name}.ts`);
const verdicts: boolean[] = [];
for (const file of picked.length > 0 ? picked : readdirSync(LISTS)) {
  const { MUTANTS, SUITES }: MutantList = await import(new URL(file, LISTS).href);
  for (const mutant of MUTANTS) verdicts.push(await isCaught(mutant, SUITES));
}
const survivors = verdicts.filter((caught) => !caught).length;
console.log(`${survivors} of ${verdicts.length} faults went unnoticed.`);
process.exitCode = survivors > 0 ? 1 : 0;
