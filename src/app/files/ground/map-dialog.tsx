import { FileUp } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import { countOf, formatLength } from '../../../common/format-number.ts';
import { blaming } from '../../../formats/common/input-file.ts';
import type { OccupancyMap } from '../../../formats/common/occupancy-map.ts';
import { Reading } from '../../../formats/common/reading.ts';
import { baseName, readMapYaml } from '../../../formats/occupancy/map-yaml.ts';
import { LIMITS } from '../../../scene/limits.ts';
import { isEmpty } from '../../backdrop/keep-backdrop.ts';
import { decode } from '../../backdrop/pictures/decode.ts';
import type { DecodedMap } from '../../backdrop/pictures/decode-jobs.ts';
import { useScene } from '../../state/scene-store.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { NumberField } from '../../ui/field.tsx';
import { describeFailure } from '../parts/describe-failure.ts';
import { FileButton } from '../parts/file-button.tsx';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { isImage, readFile } from '../parts/file-kinds.ts';
import { useFileTaker } from '../parts/file-taker.ts';
import { Assumptions, Failure } from '../parts/findings.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { OpenButtons } from '../parts/open-buttons.tsx';
import { OriginField } from '../parts/origin-field.tsx';
import { useOutcome, useWish } from '../parts/use-outcome.ts';
import { SitePlot } from './site-plot.tsx';
import { addMap, openMap, type Robot, robotFor, sceneOfMap } from './take-in-map.ts';
import '../parts/files.css';

interface MapChoice {
  yaml?: File;
  images: File[];
}

/** The map, or the file that it still needs. */
type Progress = { decoded: DecodedMap; need?: undefined } | { decoded?: undefined; need: string };

async function read({ yaml, images }: MapChoice, signal: AbortSignal): Promise<Progress> {
  if (!yaml)
    return { need: 'This is a map’s image. Its YAML file is needed too, which gives its scale and place.' };
  const yamlFile = await blaming(yaml, () => readFile(yaml));
  const wanted = baseName((await blaming(yaml, () => readMapYaml(yamlFile, new Reading({})))).image);
  const image =
    images.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    (images.length === 1 && images[0]);
  if (!image) return { need: `The map’s image, “${wanted}”, is needed too. Choose it, or drop it here.` };
  return {
    decoded: await decode({ yaml: yamlFile, image: await blaming(image, () => readFile(image)) }, signal),
  };
}

/** Shows an occupancy map's walls before it opens, and asks for whichever of its two files is missing. */
export function MapDialog({ first }: { first: MapChoice }) {
  const [choice, setChoice] = useState(first);
  const { value, problem, isCurrent } = useOutcome(useCallback((signal) => read(choice, signal), [choice]));
  const decoded = isCurrent ? value?.decoded : undefined;
  const plotted = useMemo(() => decoded && sceneOfMap(decoded.map), [decoded]);
  const [chosen, setChosen] = useState<Partial<Robot>>({});
  const robot = { ...robotFor(decoded?.map), ...chosen };
  const canAdd = useScene((scene) => !isEmpty(scene));
  const home = useScene((scene) => scene.origin);
  const [origin, setOrigin] = useState(home);
  const [refusal, setRefusal] = useState<string>();
  const body = useRef<HTMLDivElement>(null);
  const { name } = choice.yaml ?? choice.images[0];

  function take(files: File[]): void {
    const images = files.filter(isImage);
    setChoice({
      yaml: files.find((file) => !isImage(file)) ?? choice.yaml,
      images: images.length > 0 ? images : choice.images,
    });
  }
  useFileTaker((files) => {
    const isWanted = !decoded && files.every((file) => isImage(file) || /\.ya?ml$/i.test(file.name));
    if (isWanted) take(files);
    return isWanted;
  });

  const wishFor = useWish<'open' | 'add'>(isCurrent, async (wish) => {
    if (!decoded || focusInvalidField(body.current)) return;
    try {
      if (wish === 'open') openMap(name, decoded, robot);
      else await addMap(name, decoded, robot, origin);
      closeFileDialog();
    } catch (error) {
      setRefusal(describeFailure(error));
    }
  });

  const isStuck = isCurrent && !decoded;
  return (
    <Dialog
      title={name}
      description="Occupancy map · Its walls become zones, and its picture lies behind them."
      isWide
      onClose={closeFileDialog}
    >
      <div className="import" ref={body} aria-busy={!isCurrent}>
        <div className="import-findings">
          {plotted ? (
            <SitePlot scene={plotted} />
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
                    problem ? 'Choose other files…' : choice.yaml ? 'Choose the image…' : 'Choose the YAML…'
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
          {decoded && <Assumptions notes={[{ message: describeMap(decoded.map) }, ...decoded.map.notes]} />}
        </div>
        <div className="import-options">
          <Labelled label="Turning radius" hint="in m">
            {(id) => (
              <NumberField
                id={id}
                value={robot.turningRadius}
                rule={{ min: LIMITS.minRadius, max: LIMITS.maxCoordinate, unit: 'm' }}
                onCommit={(turningRadius) => setChosen({ ...chosen, turningRadius })}
              />
            )}
          </Labelled>
          <Labelled label="Clearance" hint="from walls, in m">
            {(id) => (
              <NumberField
                id={id}
                value={robot.clearance}
                rule={{ min: 0, max: LIMITS.maxCoordinate, unit: 'm' }}
                onCommit={(clearance) => setChosen({ ...chosen, clearance })}
              />
            )}
          </Labelled>
          {canAdd && home && (
            <Labelled label="Origin" hint="of the map, if it is added to this scene">
              {(id) => <OriginField id={id} value={origin} onCommit={(typed) => setOrigin(typed ?? home)} />}
            </Labelled>
          )}
        </div>
      </div>
      <OpenButtons label="Open the map" canAdd={canAdd} disabled={isStuck} onChoose={wishFor} />
    </Dialog>
  );
}

function describeMap({ obstacles, picture: { width, height, resolution } }: OccupancyMap): string {
  const [wide, high, cell] = [width, height, 1].map((cells) => formatLength(cells * resolution, 'm'));
  return `${wide} by ${high}, in cells of ${cell}. The blocked and unknown ones make ${countOf(obstacles.length, 'zone')}.`;
}
