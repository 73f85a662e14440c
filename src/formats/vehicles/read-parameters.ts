import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { Reading } from '../common/reading.ts';
import { isFields } from '../containers/values.ts';
import { parseYaml } from '../containers/yaml.ts';
import { holdsWaypoints } from '../ros/ros-lists.ts';
import { autowareReaders } from './autoware.ts';
import { nav2Readers } from './nav2.ts';
import { parametersIn, type Readers } from './parameters.ts';

/** Nodes and keys whose lists of numbers are speeds, corners and docks, and never places to visit. */
const NO_WAYPOINTS =
  /^footprint(_model)?$|costmap$|^(controller|planner|smoother|behavior|recoveries|docking|route)_server$|^(amcl|velocity_smoother|collision_(monitor|detector)|loopback_simulator|ekf_\w+)$|PlannerROS$/;

export const noVehicle = (): InputError => new InputError('It describes no vehicle.');

function readersOf(documents: unknown[], reading: Reading): Readers | undefined {
  const parameters = parametersIn(documents);
  return nav2Readers(parameters, reading) ?? autowareReaders(parameters, reading);
}

/** A robot's own parameters, which are in metres. */
export function readParameters(text: string, reading: Reading): Readers {
  const documents = parseYaml(text, (line) =>
    reading.note(`Line ${line} repeats a key. The last was taken.`),
  );
  const readers = readersOf(documents, reading);
  if (!readers) throw noVehicle();
  return readers;
}

/** The documents of a file that was given for its waypoints, less what describes a vehicle. */
export function parseWaypointYaml(text: string, reading: Reading): unknown[] {
  let repeatsKey = false;
  let documents = parseYaml(text, () => {
    repeatsKey = true;
  });
  if (reading.options.layer === undefined && readersOf(documents, new Reading({}))) {
    documents = documents.map(withoutVehicle);
    if (!documents.some(holdsWaypoints))
      throw new ChoiceError('vehicle', 'It describes a vehicle, and has no waypoints.');
  }
  // Among waypoints a repeated key would lose one, so the parser is left to refuse it.
  return repeatsKey ? parseYaml(text) : documents;
}

function withoutVehicle(value: unknown): unknown {
  if (!isFields(value)) return value;
  const kept = Object.entries(value).filter(
    ([key]) => !NO_WAYPOINTS.test(key.slice(key.lastIndexOf('/') + 1)),
  );
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutVehicle(child)]));
}
