import { MAX_REVERSE_FACTOR } from '../../cars/seam/vehicle.ts';
import { clamp } from '../../common/clamp.ts';
import type { Reading } from '../common/reading.ts';
import { costmapReaders } from './costmaps.ts';
import { numberIn, type Parameter, type Readers, unreadable, valueIn, within } from './parameters.ts';

const USUAL_REVERSE_PENALTY = 2;
/** Where no list names the controller: Nav2's usual name, and TEB's in ROS 1. */
const USUAL_CONTROLLERS = ['FollowPath', 'TebLocalPlannerROS'];

/** Nav2's costmaps, its Smac Hybrid planner and its controller. */
export function nav2Readers(parameters: Parameter[], reading: Reading): Readers | undefined {
  const planner = smacHybridIn(parameters);
  const controller = controllerIn(parameters);
  const isAckermann = /ackermann/i.test(String(valueIn(controller, 'motion_model')));
  const isPurePursuit = /PurePursuit/.test(String(valueIn(controller, 'plugin')));
  const radii = [
    ...planner.filter(({ key }) => key === 'minimum_turning_radius'),
    ...controller.filter(
      ({ key }) => key === 'min_turning_radius' || (isAckermann && key === 'min_turning_r'),
    ),
  ];
  const costmaps = costmapReaders(parameters, reading);
  if (!costmaps && planner.length === 0 && radii.length === 0 && !isPurePursuit) return undefined;

  const forwardOnly = (): boolean | undefined => {
    if (isPurePursuit && !allowsReversing(controller)) return true;
    if (planner.length === 0) return undefined;
    const model = String(valueIn(planner, 'motion_model_for_search') ?? 'DUBIN');
    if (!/^(DUBIN|REEDS_SHEPP)$/i.test(model)) throw unreadable('motion_model_for_search', 'forwardOnly');
    return /^DUBIN$/i.test(model);
  };
  return {
    turningRadius: () =>
      radii.reduce((most, radius) => Math.max(most, numberIn([radius], radius.key, 'radius') ?? 0), 0) ||
      undefined,
    ...costmaps,
    forwardOnly,
    reverseFactor(): number | undefined {
      if (planner.length === 0 || (reading.options.forwardOnly ?? forwardOnly())) return undefined;
      const penalty = numberIn(planner, 'reverse_penalty', 'reverseFactor') ?? USUAL_REVERSE_PENALTY;
      const factor = clamp(penalty, 1, MAX_REVERSE_FACTOR);
      if (factor !== penalty) reading.note(`reverse_penalty ${penalty} was read as ${factor}.`);
      return factor;
    },
  };
}

function smacHybridIn(parameters: Parameter[]): Parameter[] {
  const names = parameters
    .filter(({ key, value }) => key === 'plugin' && /SmacPlannerHybrid/.test(String(value)))
    .map(({ namespace }) => namespace.at(-1));
  const listed = valueIn(parameters, 'planner_plugins');
  const hybrids = new Set<unknown>(names);
  return within(parameters, Array.isArray(listed) ? listed.find((name) => hybrids.has(name)) : names[0]);
}

function controllerIn(parameters: Parameter[]): Parameter[] {
  const listed = valueIn(parameters, 'controller_plugins');
  const names = Array.isArray(listed) ? listed.slice(0, 1) : USUAL_CONTROLLERS;
  return names.flatMap((name) => within(parameters, name));
}

function allowsReversing(controller: Parameter[]): boolean {
  const value = String(valueIn(controller, 'allow_reversing') ?? false);
  if (!/^(true|yes|on|false|no|off)$/i.test(value)) throw unreadable('allow_reversing', 'forwardOnly');
  return /^(true|yes|on)$/i.test(value);
}
