import { bodySuite } from '../../testing/body-suite.ts';

bodySuite({ firstSeed: 1000, count: 200, steps: 40, work: 3000 });
