import { plantedSuite } from '../../../testing/planted-suite.ts';

plantedSuite(1000, 400, 8000);
