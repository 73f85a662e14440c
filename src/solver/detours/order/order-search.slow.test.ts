import { ordersSuite } from '../../../testing/orders-suite.ts';

ordersSuite(
  Array.from({ length: 90 }, (_, index) => 100 + index),
  5,
  0.01,
  800,
);
