import { radiiSuite } from '../../testing/radii-suite.ts';

radiiSuite(100, 60, 200);
