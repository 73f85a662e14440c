import { ordersSuite } from '../../../testing/orders-suite.ts';

ordersSuite([0, 1, 2, 3, 4, 5, 6, 7, 8, 10], 4, 0.04, 0.3);
