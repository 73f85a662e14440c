import type { InputFile } from '../../../formats/common/input-file.ts';
import { showFileDialog } from '../parts/file-dialog.tsx';
import { ZonesDialog } from './zones-dialog.tsx';

let dialogCount = 0;

export function showZonesDialog(file: InputFile, crs: string | undefined): void {
  showFileDialog(<ZonesDialog key={++dialogCount} file={file} firstCrs={crs} />);
}
