import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const OWN_LICENCE = new URL('../../LICENSE', import.meta.url);

const EPSG = `The names, areas and definitions of national grids, in the app, the command and the library, are
derived from the EPSG Geodetic Parameter Dataset, by way of PROJ. The dataset is owned by IOGP, the
International Association of Oil and Gas Producers. Wedgeway's licence does not cover it. Its own
Terms of Use apply to you, and you must tell of them to anyone to whom you pass it on:

    https://epsg.org/terms-of-use.html

Among other things, they give no warranty, forbid distributing the data for profit, and allow it in
a commercial package only if what is charged for is the provider's own added value. Wedgeway holds
an extract, converted to PROJ strings. That is not the EPSG Dataset, and its errors are not IOGP's.`;

const RULE = '='.repeat(100);

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** Wedgeway's licence, the EPSG terms, and the licences of the packages in these folders. A shared text stands once. */
export function noticesOf(folders: string[]): string {
  const titlesByText = new Map<string, Set<string>>();
  for (const folder of folders.toSorted()) {
    const manifest: Manifest = JSON.parse(read(join(folder, 'package.json')));
    const text = licenceOf(folder, manifest);
    titlesByText.set(text, (titlesByText.get(text) ?? new Set()).add(`${manifest.name} ${manifest.version}`));
  }
  return [
    section('Wedgeway', read(OWN_LICENCE)),
    section('The EPSG Dataset', EPSG),
    ...[...titlesByText].map(([text, titles]) => section([...titles].join('\n'), text)),
  ].join('\n');
}

function licenceOf(folder: string, { name, license, author }: Manifest): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name),
  );
  // Vite goes on to list what its own build bundles, none of which reaches ours.
  const texts = files.map((file) => read(join(folder, file.name)).split('\n# Licenses of bundled')[0].trim());
  if (texts.length > 0) return texts.join('\n\n');
  if (!license) throw new Error(`The package ${name} states no licence, so it cannot be shipped.`);
  const holder = (typeof author === 'string' ? author : author?.name) ?? `the authors of ${name}`;
  return `By ${holder}, under the ${license} licence.\nThe package has no text of its own: see https://spdx.org/licenses/${license}.html`;
}

const read = (path: string | URL): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

const section = (title: string, text: string): string => `${RULE}\n${title}\n${RULE}\n\n${text}\n`;
