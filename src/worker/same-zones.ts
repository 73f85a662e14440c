/** Copying a map's walls to the worker takes much of a frame, so a job leaves them out if the last one had the same. */
import type { Zone } from '../zones/zone.ts';
import type { Request, Start } from './messages.ts';

/** Or any other job with the same input. */
const isSolve = (request: Request): request is Start<'solve'> =>
  request.kind === 'start' && typeof request.input === 'object' && 'scene' in request.input;

const withZones = ({ input, ...start }: Start<'solve'>, obstacles?: Zone[]): Start => ({
  ...start,
  input: { ...input, scene: { ...input.scene, obstacles } },
});

/** For the page, one for each worker. Each request that it returns must reach `zoneRestorer`, in order. */
export function zoneOmitter(): (request: Request) => Request {
  let last: Zone[] | undefined;
  return (request) => {
    if (!isSolve(request)) return request;
    const { obstacles } = request.input.scene;
    if (obstacles && obstacles === last) return { ...withZones(request), hasSameZones: true };
    last = obstacles;
    return request;
  };
}

/** For the worker. */
export function zoneRestorer(): (request: Request) => Request {
  let last: Zone[] | undefined;
  return (request) => {
    if (!isSolve(request)) return request;
    if (request.hasSameZones) return withZones(request, last);
    last = request.input.scene.obstacles;
    return request;
  };
}
