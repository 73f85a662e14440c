import { roomSuite } from '../../../../testing/room-suite.ts';

roomSuite(3000);
