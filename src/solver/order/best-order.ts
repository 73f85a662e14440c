import type { SolverSetting } from '../../scene/scene.ts';
import type { Course } from '../course.ts';
import { type Search, searchGivenOrder } from '../given-order.ts';

export function searchBestOrder(
  listed: Course,
  _end: boolean,
  setting: SolverSetting,
  _hint?: number[],
): Search {
  const search = searchGivenOrder(listed, setting);
  search.standing.boundOverOrders = 0;
  return search;
}
