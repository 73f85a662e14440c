/** Shows that the solver's tests can fail: each fault below must turn them red. No file is changed. */
import { Writable } from 'node:stream';
import type { Plugin } from 'vite';
import { startVitest } from 'vitest/node';

type Mutant = [fault: string, file: string, sound: string | RegExp, broken: string];

const FREE_ENDS = 'src/geometry/free-ends.ts';
const MUTANTS: Mutant[] = [
  ['no free end CS', FREE_ENDS, 'at = add(at, along + tilt, q, along + tilt);', ''],
  ['no free end C|C½S', FREE_ENDS, 'if (q >= 2) at', 'if (false) at'],
  ['no free end C|C', FREE_ENDS, 'end = addTwoArcs(end, s)', 'end += 0'],
  ['no free end CC|C', FREE_ENDS, /end = addThreeArcs\(end, s, -?1\)/g, 'end += 0'],
  ['no straight between free ends', FREE_ENDS, 'at = addBothFree(at, along, along, distance);', ''],
  ['no pricing term in the LP bound', 'src/solver/best-order/lp/pricing.ts', 'Math.min(0, cost)', '0'],
];
const SUITES = ['src/solver/brute-force.test.ts', 'src/solver/reference.test.ts'];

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
  const options = { watch: false, bail: 1, reporters: [{}] };
  const vitest = await startVitest('test', [suite], options, { plugins: [injecting(mutant)] }, { stdout });
  const [module] = vitest.state.getTestModules();
  await vitest.close();
  if (module.errors().length > 0) throw new Error(module.errors()[0].message);
  const [failed] = module.children.allTests('failed');
  return failed?.name;
}

let survivors = 0;
for (const mutant of MUTANTS) {
  console.log(mutant[0]);
  let isCaught = false;
  for (const suite of SUITES) {
    const failure = await firstFailure(mutant, suite);
    console.log(`  ${suite}: ${failure ? `red at ${failure}` : 'green'}`);
    if (failure) isCaught = true;
  }
  if (!isCaught) survivors++;
}
console.log(`${survivors} of ${MUTANTS.length} faults went unnoticed.`);
process.exitCode = survivors > 0 ? 1 : 0;
