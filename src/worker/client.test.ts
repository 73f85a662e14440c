import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerClient } from './client.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A client whose workers are worked by hand, and a log of what its jobs hear. */
function setUp() {
  const workers = [];
  const heard: string[] = [];
  const client = new WorkerClient(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn(), onmessage: null, onerror: null });
    return workers.at(-1);
  });
  const run = (name: string): number => {
    client.run({
      name: 'paperScene',
      input: 1,
      onOutput: (_, isDone) => heard.push(`${name} ${isDone ? 'done' : 'progress'}`),
      onFailure: (cause) => heard.push(`${name} failed: ${cause}`),
    });
    return workers.at(-1).postMessage.mock.lastCall[0].id;
  };
  const reply = (kind: string, id: number): void => workers.at(-1).onmessage({ data: { kind, id } });
  return { workers, heard, run, reply };
}

test('an older reply never follows a newer one', () => {
  const { heard, run, reply } = setUp();
  const [old, fresh] = [run('old'), run('new')];
  reply('progress', old);
  reply('progress', fresh);
  reply('done', old);
  reply('done', fresh);
  expect(heard).toEqual(['old progress', 'new progress', 'new done']);
});

test('a crash is told to the newest job, and the next job gets a new worker', () => {
  const { workers, heard, run, reply } = setUp();
  run('old');
  run('new');
  workers[0].onerror({ message: 'boom', preventDefault() {} });
  reply('done', run('next'));
  expect(heard).toEqual(['new failed: boom', 'next done']);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});

test('a stuck worker is replaced, however many edits keep coming', () => {
  const { workers, heard, run } = setUp();
  for (let edit = 0; edit < 20 && workers.length < 2; edit++) {
    run('edit');
    vi.advanceTimersByTime(400);
  }
  expect(workers).toHaveLength(2);
  expect(workers[1].postMessage).toHaveBeenCalledOnce();
  expect(heard).toEqual([]);
});

test('silence is a failure only while a job is open', () => {
  const { heard, run, reply } = setUp();
  reply('done', run('first'));
  vi.runAllTimers();
  run('second');
  vi.runAllTimers();
  expect(heard).toEqual(['first done', 'second failed: it stopped answering']);
});
