import type { Point } from '../../../geometry/path.ts';
import type { Stop } from '../../model/stop.ts';
import type { Piece, Steering } from './leg.ts';

/** A few legs in a row, to be smoothed together, and what they must fit. */
export interface Window {
  steering: Steering;
  /** One more than the legs, in the zones' local coordinates. A heading that is held is a wedge without width. */
  stops: Stop[];
  offsets: Point[];
  /** The pieces that adjoin, where the wheel must carry on from them or into them. */
  before?: Piece;
  after?: Piece;
  /** The leg at which a closed route starts afresh, if that is inside the window. */
  home?: number;
}
