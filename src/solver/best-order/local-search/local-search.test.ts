import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../common/random.ts';
import { heldKarp, orderScene, searchAlone } from '../../../testing/lp-alone.ts';
import { finish } from '../../model/steps.ts';
import { tablesForLocalSearch } from '../graph/fineness.ts';
import { LocalSearch } from './local-search.ts';
import { WorkingTour } from './working-tour.ts';

const K = 2;

function searchOf(seed, count, solver = { k: K }) {
  const { graph, setting, scout } = searchAlone({ ...orderScene(seed, count, count), solver });
  const tables = tablesForLocalSearch(graph, setting);
  return { graph, tables, neighbours: scout.neighbours, listed: graph.tourOf([...graph.stops.keys()]) };
}

describe.each(Array.from({ length: 24 }, (_, seed) => seed))('on a random scene (seed %i)', (seed) => {
  const { graph, tables, listed } = searchOf(seed, 8, seed % 3 ? { gap: 0.01 } : { k: K });
  const random = seededRandom(seed);
  const tour = new WorkingTour(graph, tables);
  tour.set(listed, finish(tables.cheapestOptions(listed)).options);
  const driven = () =>
    tour.nodes.reduce((cost, from, place) => {
      const to = tour.nodes[(place + 1) % graph.size];
      return cost + tables.cost(from, tour.options[from], to, tour.options[to]);
    }, 0);
  const expectAllowed = () => expect(graph.allowsOrder(graph.courseAlong(tour.nodes).order)).toBe(true);

  test('a move gains what it was weighed at', () => {
    for (let move = 0; move < 40; move++) {
      tour.face(Math.floor(random() * graph.size), random() < 0.5 ? 1 : -1);
      const middle = Math.floor(random() * 4);
      const end = middle + 1 + Math.floor(random() * 3);
      if (![-1, middle, end].every((place) => tour.canCutAfter(place))) continue;
      const either = (first, last) => (random() < 0.5 ? [first, last] : [last, first]);
      const before = driven();
      const gain = tour
        .beginMove()
        .slice(...either(middle + 1, end))
        .slice(...either(0, middle))
        .weigh();
      if (gain === Number.NEGATIVE_INFINITY) continue;
      tour.apply(() => {});
      expect(before - driven()).toBeCloseTo(gain, 6);
      expect(listed.reduce((cost, _, place) => cost + tour.edgeAfter(place - 1), 0)).toBeCloseTo(driven(), 6);
    }
    expectAllowed();
  });
});

test('local search nearly always finds the best order of a small scene, and never claims a better', () => {
  const excesses = Array.from({ length: 20 }, (_, seed) => {
    const { graph, tables, neighbours, listed } = searchOf(seed, 8);
    const search = new LocalSearch(graph, tables, neighbours);
    finish(search.startFrom(listed));
    finish(search.kick(80));
    return search.bestCost - heldKarp(graph, K);
  });
  expect(Math.min(...excesses)).toBeGreaterThan(-1e-7);
  expect(excesses.filter((excess) => excess < 1e-7).length).toBeGreaterThanOrEqual(15);
});
