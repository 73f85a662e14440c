import { useEffect, useState } from 'react';
import { WorkerClient } from '../../worker/client.ts';
import type { Input, JobName, Output } from '../../worker/messages.ts';

interface JobState<Name extends JobName> {
  /** The latest output, which may be for an earlier input. */
  output?: Output<Name>;
  isCurrent: boolean;
  isDone: boolean;
  failure?: string;
}

/** Runs a job whenever `input` is another object. It has a worker of its own, so it never holds up the route. */
export function useJob<Name extends JobName>(name: Name, input: Input<Name>): JobState<Name> {
  const [client] = useState(() => new WorkerClient());
  const [reply, setReply] = useState<Omit<JobState<Name>, 'isCurrent'> & { input: Input<Name> }>();
  useEffect(() => () => client.terminate(), [client]);
  useEffect(() => {
    client.run({
      name,
      input,
      onOutput: (output, isDone) => setReply({ input, output, isDone }),
      onFailure: (failure) => setReply({ input, failure, isDone: true }),
    });
  }, [client, name, input]);
  const isCurrent = reply?.input === input;
  return { output: reply?.output, failure: reply?.failure, isCurrent, isDone: isCurrent && reply.isDone };
}
