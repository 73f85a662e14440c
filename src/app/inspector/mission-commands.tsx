import { X } from 'lucide-react';
import { formatNumber } from '../../common/format-number.ts';
import { commandName } from '../../formats/missions/command-names.ts';
import { isJump } from '../../scene/commands.ts';
import type { Command, ValidScene } from '../../scene/scene.ts';
import { edit } from '../editing/edit.ts';
import { withChanged } from '../editing/list-edits.ts';
import { useCalmScene } from '../solving/calm-stores.ts';
import { Button } from '../ui/button.tsx';

const MOST_SHOWN = 30;

type List = 'before' | 'own' | 'after';

const WHEN: Record<List, string> = { before: 'At the start: ', own: '', after: 'At the end: ' };

/** A waypoint's commands. The first and the last waypoint also show those that the mission begins and ends with. */
export function MissionCommands({ index }: { index: number }) {
  const waypoints = useCalmScene((scene) => scene.waypoints);
  const mission = useCalmScene((scene) => scene.mission);
  const lists: [List, Command[] | undefined][] = [
    ['before', index === 0 ? mission?.before : undefined],
    ['own', waypoints.at(index)?.commands],
    ['after', index === waypoints.length - 1 ? mission?.after : undefined],
  ];
  const rows = lists.flatMap(([list, commands = []]) =>
    commands.map((command, at) => ({ list, command, at })),
  );
  if (rows.length === 0) return null;
  return (
    <ul className="inspected-commands" aria-label="Commands">
      {rows.slice(0, MOST_SHOWN).map(({ list, command, at }) => (
        <li key={`${list} ${at}`}>
          <span>
            <span className="muted">{WHEN[list]}</span>
            {commandName(command.command)} <span className="muted">{describeParams(command)}</span>
          </span>
          <Button
            label={`Remove ${commandName(command.command)}`}
            icon={X}
            className="small"
            onClick={() => edit((scene) => withoutCommand(scene, list, index, at))}
          />
        </li>
      ))}
      {rows.length > MOST_SHOWN && (
        <li className="more">and {formatNumber(rows.length - MOST_SHOWN)} more</li>
      )}
    </ul>
  );
}

function describeParams(command: Command): string {
  const { params } = command;
  if (isJump(command)) {
    const [target, repeats] = [params[0], params[1] ?? 0];
    return target === null
      ? '(no target)'
      : `(to ${target + 1}, ${repeats < 0 ? 'for ever' : `${repeats}×`})`;
  }
  const used = params.slice(0, params.findLastIndex(Boolean) + 1);
  return used.length > 0 ? `(${used.map((param) => param ?? '–').join(', ')})` : '';
}

function withoutCommand(scene: ValidScene, list: List, index: number, at: number): ValidScene {
  if (list !== 'own')
    return { ...scene, mission: { ...scene.mission, [list]: scene.mission?.[list]?.toSpliced(at, 1) } };
  return withChanged(scene, [index], ({ commands = [], ...waypoint }) =>
    commands.length > 1 ? { ...waypoint, commands: commands.toSpliced(at, 1) } : waypoint,
  );
}
