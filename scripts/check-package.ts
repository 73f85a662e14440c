// Installs Wedgeway as its users do, in empty folders outside the checkout, and uses it there.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkRecipes, checkServing, checkSolving } from './package/command.ts';
import { checkDependencies, checkNotices, checkWithPublint, install, pack } from './package/install.ts';
import { checkLeanImport } from './package/lean-import.ts';
import { CHECKOUT } from './package/run.ts';
import { checkTypedProgram } from './package/typed-program.ts';
import { checkVitePage } from './package/vite-page.ts';

async function step<Value>(title: string, work: () => Value | Promise<Value>): Promise<Value> {
  console.log(title);
  return work();
}

async function checkInstalled(spec: string, project: string): Promise<void> {
  await step(`Installing ${spec}`, () => install(spec, project));
  await step('  nothing that only the app needs came along', () => checkDependencies(project));
  await step('  it carries its notices', () => checkNotices(project));
  await step('  importing the library loads no parser', () => checkLeanImport(project));
  await step('  wedgeway serves the app', () => checkServing(project));
  await step('  wedgeway solve finds a best order, and a smooth route for a body', () =>
    checkSolving(project),
  );
  await step('  it opens a map, a geofence and a national grid', () => checkRecipes(project));
  await step('  strict TypeScript programs use the library, one as of version 1.0', () =>
    checkTypedProgram(project),
  );
}

// The space is on purpose: it breaks a path that was taken from a URL without decoding.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wedgeway package-')));
try {
  const tarball = await step('Packing', () => pack(scratch));
  await step('  publint passes', () => checkWithPublint(tarball));
  const project = join(scratch, 'from-tarball');
  await checkInstalled(tarball, project);
  await step('  a Vite page reads a table, and finds a best order', () => checkVitePage(project));
  // This one holds the last commit, without the changes since.
  await checkInstalled(`git+${pathToFileURL(CHECKOUT).href}`, join(scratch, 'from-git'));
  console.log('The package works.');
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
