import { FileUp } from 'lucide-react';
import { useCallback, useRef, useState } from 'react';
import { countOf, formatLength } from '../../../common/format-number.ts';
import type { OccupancyMap } from '../../../formats/common/occupancy-map.ts';
import type { Note } from '../../../formats/common/options.ts';
import type { VehicleSettings } from '../../editing/vehicle-presets.ts';
import { isEmpty, useScene } from '../../state/scene-store.ts';
import { Check } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { describeFailure } from '../parts/describe-failure.ts';
import { FileButton } from '../parts/file-button.tsx';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { isImage } from '../parts/file-kinds.ts';
import { useFileTaker } from '../parts/file-taker.ts';
import { Assumptions, Failure } from '../parts/findings.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { OpenButtons } from '../parts/open-buttons.tsx';
import { OriginField } from '../parts/origin-field.tsx';
import { useOutcome, useWish } from '../parts/use-outcome.ts';
import { VehicleFields } from '../parts/vehicle-fields.tsx';
import { likelyMap, type MapChoice, readMaps } from './read-maps.ts';
import { SitePlot } from './site-plot.tsx';
import { addMap, openMap, robotFor } from './take-in-map.ts';
import '../parts/files.css';

/** Shows an occupancy map's walls and masks before they open, and asks for any file that is missing. */
export function MapDialog({ first }: { first: Omit<MapChoice, 'main'> }) {
  const canAdd = useScene((scene) => !isEmpty(scene));
  const [choice, setChoice] = useState<MapChoice>({ ...first, main: likelyMap(first.yamls, canAdd) });
  const { yamls, images, main } = choice;
  const { value, problem, isCurrent } = useOutcome(
    useCallback((signal) => readMaps(choice, signal), [choice]),
  );
  const read = isCurrent ? value?.read : undefined;
  const [chosen, setChosen] = useState<Partial<VehicleSettings>>({});
  const robot = { ...robotFor(read?.decoded?.map), ...chosen };
  const home = useScene((scene) => scene.origin);
  const [origin, setOrigin] = useState(home);
  const [refusal, setRefusal] = useState<string>();
  const body = useRef<HTMLDivElement>(null);
  const { name } = main ?? yamls.at(0) ?? images[0];
  const isMaskAlone = yamls.length > 0 && !main;

  function take(files: File[]): void {
    const [newImages, newYamls] = [files.filter(isImage), files.filter((file) => !isImage(file))];
    const keepsImages = newImages.length === 0 || yamls.length > 1;
    setChoice({
      ...(newYamls.length > 0 ? { yamls: newYamls, main: likelyMap(newYamls, canAdd) } : choice),
      images: keepsImages ? [...newImages, ...images] : newImages,
    });
  }
  useFileTaker((files) => {
    const isWanted = !read && files.every((file) => isImage(file) || /\.ya?ml$/i.test(file.name));
    if (isWanted) take(files);
    return isWanted;
  });

  const wishFor = useWish<'open' | 'add'>(isCurrent, async (wish) => {
    if (!read || focusInvalidField(body.current)) return;
    try {
      if (wish === 'open') openMap(read, robot);
      else await addMap(read, robot, origin);
      closeFileDialog();
    } catch (error) {
      setRefusal(describeFailure(error));
    }
  });

  const isStuck = isCurrent && !read;
  return (
    <Dialog
      title={name}
      description={
        isMaskAlone
          ? 'Keep-out mask · Its occupied cells become zones.'
          : 'Occupancy map · Its walls become zones, and its picture lies behind them.'
      }
      isWide
      onClose={closeFileDialog}
    >
      <div className="import" ref={body} aria-busy={!isCurrent}>
        <div className="import-findings">
          {read ? (
            <SitePlot scene={read.site} />
          ) : (
            <div className="plot awaiting">
              {isStuck && problem ? (
                <Failure message={problem} />
              ) : (
                <p role="status">{isStuck ? value?.need : 'Reading the map…'}</p>
              )}
              {isStuck && (
                <FileButton
                  label={
                    problem
                      ? 'Choose other files…'
                      : yamls.length > 0
                        ? 'Choose the image…'
                        : 'Choose the YAML…'
                  }
                  icon={FileUp}
                  showsLabel
                  className="primary"
                  autoFocus
                  onFiles={take}
                />
              )}
            </div>
          )}
          {refusal && <Failure message={refusal} />}
          {read && <Assumptions notes={[...read.maps.map(describeMap), ...read.notes]} />}
        </div>
        <div className="import-options">
          {!isMaskAlone && (
            <VehicleFields
              vehicle={robot}
              unit="m"
              onChange={(change) => setChosen({ ...chosen, ...change })}
            />
          )}
          {(canAdd || yamls.length > 1) &&
            yamls.map((yaml) => (
              <Check
                key={yaml.name}
                checked={yaml !== main}
                onChange={(isMask) => {
                  const other = yamls.find((each) => each !== yaml);
                  setChoice({ ...choice, main: isMask ? other : yaml });
                }}
              >
                {yamls.length > 1 ? `${yaml.name} is a mask` : 'It is a keep-out mask'}
              </Check>
            ))}
          {canAdd && home && (
            <Labelled label="Origin" hint="of the map, if it is added to this scene">
              {(id) => <OriginField id={id} value={origin} onCommit={(typed) => setOrigin(typed ?? home)} />}
            </Labelled>
          )}
        </div>
      </div>
      <OpenButtons
        label={isMaskAlone ? 'Add the mask' : 'Open the map'}
        canAdd={canAdd && !isMaskAlone}
        disabled={isStuck}
        onChoose={(wish) => wishFor(isMaskAlone ? 'add' : wish)}
      />
    </Dialog>
  );
}

function describeMap({ name, isMask, obstacles, picture }: OccupancyMap): Note {
  const zones = countOf(obstacles.length, 'zone');
  if (isMask)
    return {
      message: `The occupied cells of ${name} make ${zones}. Its rim and its unknown cells block nothing.`,
    };
  const { width, height, resolution } = picture;
  const [wide, high, cell] = [width, height, 1].map((cells) => formatLength(cells * resolution, 'm'));
  return { message: `${wide} by ${high}, in cells of ${cell}. The blocked and unknown ones make ${zones}.` };
}
