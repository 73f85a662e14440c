import { toRadians, wrap } from '../../geometry/angles.ts';
import type { PoseDeg } from '../../result/result.ts';
import { decimalText } from '../common/literals.ts';
import { type Route, samplesOf } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';

const HEADER = '{stamp: {sec: 0, nanosec: 0}, frame_id: map}';

const figure = (value: number): string => decimalText(value, 12);

export function writeRosPath(route: Route): string {
  return `${pathText(samplesOf(route), metresPerUnit(route.scene))}\n`;
}

/** A `nav_msgs/Path` in metres. It has no gear: Nav2 finds a cusp where the steps turn back. */
export function pathText(poses: PoseDeg[], scale: number, indent = ''): string {
  const start = `\n${indent}- header: ${HEADER}\n${indent}  pose:\n${indent}    position: `;
  let orientation = '';
  const items = poses.map(({ x, y, headingDeg }, index) => {
    // Along a straight it stays the same.
    if (headingDeg !== poses[index - 1]?.headingDeg) {
      const halfYaw = wrap(toRadians(headingDeg)) / 2;
      orientation = `\n${indent}    orientation: {x: 0.0, y: 0.0, z: ${figure(Math.sin(halfYaw))}, w: ${figure(Math.cos(halfYaw))}}`;
    }
    return `${start}{x: ${figure(x * scale)}, y: ${figure(y * scale)}, z: 0.0}${orientation}`;
  });
  return `${indent}header: ${HEADER}\n${indent}poses:${items.join('') || ' []'}`;
}
