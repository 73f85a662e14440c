import { plantedSuite } from '../../../testing/planted-suite.ts';

plantedSuite('between walls', 0, 24, 3000);
