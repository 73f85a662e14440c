import { ordersSuite } from '../../../testing/orders-suite.ts';

ordersSuite([0, 1, 3, 4, 5, 6, 7, 8], 4, 0.04, 200);
