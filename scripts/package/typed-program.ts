import { join } from 'node:path';
import { checkParked, checkSolved, PARKING, SCENE } from './problem.ts';
import { RELEASED_PROGRAM } from './released-program.ts';
import { CHECKOUT, node, writeFiles } from './run.ts';

const TSC = join(CHECKOUT, 'node_modules', 'typescript', 'bin', 'tsc');

const PROGRAM = `
import { pathLength, type Result, type Scene, solve } from 'wedgeway';
import { type Note, readScene, writeRoute } from 'wedgeway/formats';
import schema from 'wedgeway/scene.schema.json' with { type: 'json' };

const scene: Scene = ${JSON.stringify(SCENE)};
const result: Result = await solve(scene);
if (!schema.required.includes('waypoints')) throw new Error('This is not the schema of a scene');
const { text } = await writeRoute('result', scene, result);
const bytes = new TextEncoder().encode((await writeRoute('csv', scene, result, { step: 1 })).text);
const notes: Note[] = (await readScene({ name: 'route.csv', bytes }, { radius: 3 })).notes;
if (!notes.some(({ option }) => option === 'columns')) throw new Error('The gears were not skipped');
console.log(text);

// @ts-expect-error A pose has a heading. This line fails if the types have decayed to any.
export const mistaken = () => pathLength({ x: 0, y: 0 }, { x: 1, y: 1 }, 1);
// @ts-expect-error There is no such format.
export const misspelt = () => writeRoute('cvs', scene, result);
`;

const PARKING_PROGRAM = `
import { type Scene, solve } from 'wedgeway';

const scene: Scene = ${JSON.stringify(PARKING)};
console.log(JSON.stringify(await solve(scene)));
`;

/** Compiles and runs them under both ways of resolving modules, with the library's own types checked too. */
export function checkTypedProgram(project: string): void {
  for (const [module, moduleResolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    const compilerOptions = { strict: true, skipLibCheck: false, target: 'es2022', module, moduleResolution };
    writeFiles(project, {
      'program.ts': PROGRAM,
      'parking.ts': PARKING_PROGRAM,
      'released.ts': RELEASED_PROGRAM,
      'tsconfig.json': JSON.stringify({
        compilerOptions,
        files: ['program.ts', 'parking.ts', 'released.ts'],
      }),
    });
    node(project, TSC);
    checkSolved(node(project, 'program.js'));
  }
  checkParked(node(project, 'parking.js'));
  node(project, 'released.js');
}
