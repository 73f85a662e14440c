import { expect, test } from 'vitest';
import { withImportsCopied } from './import-copies.ts';

test('a module copies what it imports from the project, within the same line', () => {
  const library = 'import { parse } from "yaml";';
  expect(
    withImportsCopied(`import { TURN, wrap as wrapped } from "../angles.ts";\n${library}`).split('\n'),
  ).toEqual([
    'import { TURN as TURN$live, wrap as wrapped$live } from "../angles.ts"; const TURN = TURN$live, wrapped = wrapped$live;',
    library,
  ]);
});
