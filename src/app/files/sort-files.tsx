import { blaming, type InputFile, isSidecarOf } from '../../formats/common/input-file.ts';
import { listed } from '../../formats/common/wording.ts';
import { InputError } from '../../scene/input-error.ts';
import { showMessage } from '../state/message-store.ts';
import { showFileDialog } from './parts/file-dialog.tsx';
import {
  isImage,
  isMapImage,
  isPrj,
  isWorldFile,
  readFile,
  readText,
  withoutEnding,
} from './parts/file-kinds.ts';

const LONGEST_MAP_YAML = 20_000;

/** What lies beside a `.shp`. Only some of it is needed. */
const SHAPEFILE_PART = /\.(dbf|cpg|shx|sbn|sbx|qix|qpj|qmd|fix|shp\.xml)$/i;

let dialogCount = 0;

async function isMapYaml(file: File): Promise<boolean> {
  // Most files are told apart with no need of the YAML parser.
  if (file.size > LONGEST_MAP_YAML || !(await readText(file)).includes('image')) return false;
  const { imageNamedBy } = await import('../../formats/occupancy/map-yaml.ts');
  return imageNamedBy(await readFile(file)) !== undefined;
}

/** Finds out what the files are, and which belong together, and hands them to what opens them. */
export async function sortFiles(
  files: File[],
  use: 'waypoints' | 'zones',
  isWanted: () => boolean,
  openRest: (unread: File[]) => void,
): Promise<void> {
  const images = files.filter(isImage);
  const shp = files.find(({ name }) => /\.shp$/i.test(name));
  const isPartOfShapefile = ({ name }: File): boolean => shp !== undefined && SHAPEFILE_PART.test(name);
  const others = files.filter(
    (file) => !isImage(file) && !isPrj(file) && !isWorldFile(file) && !isPartOfShapefile(file),
  );
  const areMaps = await Promise.all(others.map(isMapYaml));
  const yamls = others.filter((_, index) => areMaps[index]);
  const main = yamls.at(0) ?? shp ?? others.at(0) ?? images.at(0);
  const companion = (isOfKind: (file: File) => boolean): File | undefined => {
    const found = files.filter(isOfKind);
    return found.find(({ name }) => withoutEnding(name) === withoutEnding(main?.name ?? '')) ?? found.at(0);
  };
  const [prj, world] = [companion(isPrj), companion(isWorldFile)];
  const sidecars = files.filter(({ name }) => main && isSidecarOf(main.name, name));
  const crs = prj && !sidecars.includes(prj) ? await blaming(prj, () => readText(prj)) : undefined;

  if (yamls.length > 0 || (main && isMapImage(main))) {
    tellOfUnread(files, [...yamls, ...images], openRest);
    const { MapDialog } = await import('./ground/map-dialog.tsx');
    if (isWanted()) showFileDialog(<MapDialog key={++dialogCount} first={{ yamls, images }} />);
  } else if (main && others.length > 0) {
    tellOfUnread(
      files.filter((file) => !isPartOfShapefile(file)),
      [main, prj],
      openRest,
    );
    const read = (file: File): Promise<InputFile> => blaming(file, () => readFile(file));
    const file = { ...(await read(main)), sidecars: await Promise.all(sidecars.map(read)) };
    if (use === 'waypoints')
      return (await import('./importing/import-file.tsx')).importFile(file, crs, isWanted);
    const { showZonesDialog } = await import('./ground/show-zones.tsx');
    if (isWanted()) showZonesDialog(file, crs);
  } else if (main || world) {
    tellOfUnread(files, [main, world, world && prj], openRest);
    await (await import('./ground/open-picture.tsx')).openPicture({ image: main, world, crs }, isWanted);
  } else {
    throw new InputError(
      'A .prj file only names a grid. Open it together with the points or the picture that are in it.',
    );
  }
}

function tellOfUnread(files: File[], read: (File | undefined)[], open: (unread: File[]) => void): void {
  const unread = files.filter((file) => !read.includes(file));
  if (unread.length === 0) return;
  const names = [...new Set(read.flatMap((file) => file?.name ?? []))];
  const text = `One file opens at a time, so only ${listed(names, 'and')} ${names.length > 1 ? 'were' : 'was'} read.`;
  const action = {
    label: `Open ${unread.length > 1 ? 'the rest' : unread[0].name}`,
    run: () => open(unread),
  };
  showMessage({ tone: 'warning', text, action, outlastsEdits: true });
}
