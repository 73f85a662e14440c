import { FILE_INPUT_ID } from '../state/file-input.ts';
import { DropAndPaste } from './drop-and-paste.tsx';
import { FileDialog } from './file-dialog.tsx';
import { openFile } from './open-file.ts';

/** The parts of opening and exporting that belong to the whole page, and not to a menu. */
export function Files() {
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          // Or choosing the same file again would be no change.
          target.value = '';
        }}
      />
      <DropAndPaste />
      <FileDialog />
    </>
  );
}
