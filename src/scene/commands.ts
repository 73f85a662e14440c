/** A mission's commands in a scene. Only a jump means anything here, since it names a waypoint by its index. */

import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { Command, Scene, Waypoint } from './scene.ts';

export const DO_JUMP = 177;
export const DO_JUMP_TAG = 601;

export const isJump = ({ command }: Pick<Command, 'command'>): boolean =>
  command === DO_JUMP || command === DO_JUMP_TAG;

type Commanded = Pick<Scene, 'waypoints' | 'mission'>;

/** With each jump aimed at its target's new index, or at nothing if that is gone. All else stays the same object. */
export function withJumpsRenumbered<Given extends Commanded>(
  scene: Given,
  indexNow: (index: number) => number | undefined,
): Given {
  const renumbered = (command: Command): Command => {
    const [target] = command.params;
    if (!isJump(command) || target === null) return command;
    const now = indexNow(target) ?? null;
    return now === target ? command : { ...command, params: command.params.with(0, now) };
  };
  const within = <Holder extends { [List in Key]?: Command[] }, Key extends string>(
    holder: Holder,
    key: Key,
  ): Holder => {
    const list = holder[key]?.map(renumbered);
    return list?.some((command, at) => command !== holder[key]?.[at]) ? { ...holder, [key]: list } : holder;
  };
  return {
    ...scene,
    ...(scene.mission && { mission: within(within(scene.mission, 'before'), 'after') }),
    waypoints: scene.waypoints.map((waypoint) => within(waypoint, 'commands')),
  };
}

/** The scene with another list of waypoints: its own by their indices, and new ones. Jumps follow their targets. */
export function withListed<Given extends Commanded>(
  scene: Given,
  list: readonly (number | Waypoint)[],
): Given {
  const waypoints = list.map((entry) => (typeof entry === 'number' ? scene.waypoints[entry] : entry));
  const indices = new Map(list.map((entry, index) => [entry, index]));
  return withJumpsRenumbered({ ...scene, waypoints }, (index) => indices.get(index));
}

/** It takes a scene that is yet to be checked, since a huge list is slow to check. */
export function refuseTooManyCommands({
  waypoints,
  mission,
}: {
  waypoints?: unknown;
  mission?: unknown;
}): void {
  const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  const { before, after }: { before?: unknown; after?: unknown } = mission ?? {};
  let count = lengthOf(before) + lengthOf(after);
  if (Array.isArray(waypoints)) for (const waypoint of waypoints) count += lengthOf(waypoint?.commands);
  if (count > LIMITS.commands) {
    const [found, allowed] = [count, LIMITS.commands].map((number) => number.toLocaleString('en'));
    throw new InputError(`There are ${found} commands, and the limit is ${allowed}.`);
  }
}
