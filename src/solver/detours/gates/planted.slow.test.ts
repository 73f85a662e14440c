import { plantedSuite } from '../../../testing/planted-suite.ts';

plantedSuite('among zones', 1000, 400, 8000);
plantedSuite('between walls', 1000, 400, 8000);
