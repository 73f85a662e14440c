import '../../backdrop/keep-images.ts';
import { blaming } from '../../../formats/common/input-file.ts';
import { InputError } from '../../../scene/input-error.ts';
import { changeBackdrop } from '../../backdrop/change-backdrop.ts';
import { decode } from '../../backdrop/pictures/decode.ts';
import type { Decoded } from '../../backdrop/pictures/decode-jobs.ts';
import { uprightFrame } from '../../backdrop/pictures/frame.ts';
import { withoutExif } from '../../backdrop/pictures/image-size.ts';
import { imagesOfVisit, newPicture } from '../../backdrop/pictures/picture-image.ts';
import { readWorldFile } from '../../backdrop/pictures/world-file.ts';
import { finishPlacing, startPlacing } from '../../backdrop/placing.ts';
import { editSettings } from '../../editing/edit.ts';
import { type Frame, type Picture, useBackdrop } from '../../state/backdrop-store.ts';
import { amend, currentScene, isEmpty } from '../../state/scene-store.ts';
import { currentView } from '../../state/view-store.ts';
import { fitView } from '../../view/fit.ts';
import { closeFileDialog, showFileDialog } from '../parts/file-dialog.tsx';
import { readText, refuseLargeImage, withoutEnding } from '../parts/file-kinds.ts';
import { WorldDialog } from './world-dialog.tsx';

/** A new picture takes this share of the view, which leaves its handles in reach. */
const FIRST_SHARE = 0.62;

interface PictureFiles {
  /** Without it, the world file places the picture that the scene has. */
  image?: File;
  world?: File;
  crs?: string;
}

/** Puts a picture behind the open scene: where its world file says, or in the user's hands. */
export async function openPicture(
  { image, world, crs }: PictureFiles,
  isWanted: () => boolean,
): Promise<void> {
  const decoded = image
    ? await blaming(image, () => decodeWithinLimit(image, world !== undefined))
    : await unturnedPicture();
  const worldText = world && (await blaming(world, () => readText(world)));
  if (!isWanted()) return;
  const pictureAt = (frame: Frame): Picture | undefined => {
    const { picture } = useBackdrop.getState();
    if (image && decoded) return newPicture(image.name, decoded, frame);
    if (!picture || !decoded) return picture && { ...picture, frame };
    return { ...newPicture(picture.name, decoded, frame), opacity: picture.opacity };
  };
  const { picture } = useBackdrop.getState();
  const size = decoded ?? (picture?.isMap ? undefined : picture);
  if (!size) throw new InputError(`${world?.name}: A world file places a picture. Open the two together.`);

  if (!world) {
    const view = currentView();
    const pixel = (FIRST_SHARE * Math.min(view.width / size.width, view.height / size.height)) / view.scale;
    closeFileDialog();
    startPlacing('placing', pictureAt(uprightFrame(view, size.width * pixel, size.height * pixel)));
    nameSceneAfter(image);
    return;
  }
  const frame = await blaming(world, () => readWorldFile(worldText ?? '', size.width, size.height));
  showFileDialog(
    <WorldDialog
      name={world.name}
      frame={frame}
      firstCrs={crs}
      onPlace={(placed) => {
        finishPlacing();
        changeBackdrop({ picture: pictureAt(placed) });
        nameSceneAfter(image);
        fitView();
      }}
    />,
  );
}

/** A world file places the pixels as they are stored, whatever turn a camera has asked for. */
async function decodeWithinLimit(image: File, hasWorldFile: boolean): Promise<Decoded> {
  refuseLargeImage(image);
  return decode(hasWorldFile ? await withoutExif(image) : image);
}

/** The scene's picture as a world file sees it, if that may not be as it is shown. */
async function unturnedPicture(): Promise<Decoded | undefined> {
  const shown = imagesOfVisit.get(useBackdrop.getState().picture?.id ?? '');
  const stored = shown && (await withoutExif(shown));
  return stored && stored !== shown ? decode(stored) : undefined;
}

/** A scene with neither a name nor contents is not kept, and its picture would go with it. */
function nameSceneAfter(image: File | undefined): void {
  const scene = currentScene();
  if (image && !scene.name && isEmpty(scene)) amend(() => editSettings({ name: withoutEnding(image.name) }));
}
