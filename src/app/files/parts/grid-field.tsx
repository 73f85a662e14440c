import { FileUp } from 'lucide-react';
import { type KeyboardEvent, useCallback, useEffect, useId, useState } from 'react';
import type { Note } from '../../../formats/common/options.ts';
import { describeFailure } from './describe-failure.ts';
import { FileButton } from './file-button.tsx';
import { isPrj, readText } from './file-kinds.ts';
import { useFileTaker } from './file-taker.ts';
import { Assumptions } from './findings.tsx';
import { useOutcome } from './use-outcome.ts';
import './grid-field.css';

interface Props {
  /** What leaving it empty means. */
  placeholder: string;
  /** A code, a PROJ string, or the text of a .prj. */
  value: string | undefined;
  isMarked?: boolean;
  /** What is known of this grid at the site. They stand under the field, which a grave one turns amber. */
  notes?: readonly Note[];
  onCommit: (crs: string | undefined) => void;
}

export const isOnGrid = ({ option, isGrave }: Note): boolean => option === 'crs' && isGrave === true;

/** Anything else is words to search for. */
const isDefinition = (text: string): boolean => /^([a-z]+\s*:+\s*)?\d{4,}$|\+proj=|^\w+\s*\[/i.test(text);

/** Names a national grid: by its code, by a search of names, by a PROJ string or by a .prj file. */
export function GridField({ placeholder, value, isMarked, notes = [], onCommit }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [active, setActive] = useState(0);
  const [problem, setProblem] = useState<string>();
  const query = typed?.trim() ?? '';
  const search = useOutcome(
    useCallback(
      async () => (query ? (await import('../../../formats/grids/search.ts')).searchGrids(query) : []),
      [query],
    ),
  );
  const { value: name } = useOutcome(
    useCallback(
      async () => value && (await (await import('../../../formats/grids/grid.ts')).gridNamed(value)).name,
      [value],
    ),
  );
  const found = query && !problem ? (search.value ?? []) : [];

  function commit(crs: string): void {
    setTyped(undefined);
    setProblem(undefined);
    onCommit(crs || undefined);
  }

  function commitTyped(): void {
    if (typed === undefined) return;
    if (query === '' || isDefinition(query)) commit(query);
    else setProblem(search.problem ?? 'Pick a grid from the list, or enter its code, as in EPSG:27700.');
  }

  function takePrj(file: File): void {
    readText(file).then(commit, (error) => setProblem(`${file.name}: ${describeFailure(error)}`));
  }
  useFileTaker((files) => {
    const isWanted = files.length === 1 && isPrj(files[0]);
    if (isWanted) takePrj(files[0]);
    return isWanted;
  });

  // Escape takes the typing back. The dialog listens before this field does, and would close.
  const isTyping = typed !== undefined;
  useEffect(() => {
    if (!isTyping) return;
    function onEscape(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      setTyped(undefined);
      setProblem(undefined);
    }
    addEventListener('keydown', onEscape, true);
    return () => removeEventListener('keydown', onEscape, true);
  }, [isTyping]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length > 0) setActive((active + step + found.length) % found.length);
    else if (event.key !== 'Enter' || typed === undefined) return;
    else if (isDefinition(query) && active === 0) commit(query);
    else if (search.isCurrent && found[active]) commit(found[active].code);
    else if (search.isCurrent || query === '') commitTyped();
    event.preventDefault();
  }

  const isUnknown = query !== '' && search.isCurrent && found.length === 0 && !isDefinition(query);
  return (
    <div
      className="grid-field"
      data-marked={isMarked || undefined}
      data-grave={notes.some(({ isGrave }) => isGrave)}
    >
      <label htmlFor={id}>National grid</label>
      <input
        id={id}
        type="text"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={found[active] && `${id}-${active}`}
        aria-describedby={`${id}-note`}
        aria-invalid={problem !== undefined}
        value={typed ?? value ?? ''}
        onChange={({ target }) => {
          setTyped(target.value);
          setProblem(undefined);
          setActive(0);
        }}
        onFocus={({ target }) => target.select()}
        onKeyDown={onKeyDown}
        onBlur={commitTyped}
      />
      <FileButton
        label="Read a .prj file"
        title="Read a .prj file"
        icon={FileUp}
        accept=".prj"
        onFiles={([file]) => takePrj(file)}
      />
      <small id={`${id}-note`} role="status" data-problem={problem !== undefined}>
        {problem ??
          (isUnknown
            ? (search.problem ?? 'No grid has these words in its name.')
            : (typed === undefined && name) ||
              'A name to search for, a code, a PROJ string, or a dropped .prj')}
      </small>
      <div
        id={`${id}-list`}
        role="listbox"
        aria-label="Grids"
        className="floating"
        hidden={found.length === 0}
      >
        {found.map((grid, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus, and takes the keys
          <div
            key={grid.code}
            id={`${id}-${index}`}
            ref={index === active ? bringIntoView : undefined}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => commit(grid.code)}
          >
            {grid.name}
            <small>{[grid.code, grid.area].filter(Boolean).join(' · ')}</small>
          </div>
        ))}
      </div>
      {notes.length > 0 && !isTyping && <Assumptions notes={notes} label="Notes on the grid" />}
    </div>
  );
}

const bringIntoView = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'nearest' });
