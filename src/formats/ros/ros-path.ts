import { toRadians, wrap } from '../../geometry/angles.ts';
import type { PoseDeg } from '../../result/result.ts';
import { decimalText } from '../common/literals.ts';
import { type Route, samplesOf } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';

const HEADER = '{stamp: {sec: 0, nanosec: 0}, frame_id: map}';

export function writeRosPath(route: Route): string {
  return `${pathText(samplesOf(route), metresPerUnit(route.scene))}\n`;
}

/** A `nav_msgs/Path` in metres. It has no gear: Nav2 finds a cusp where the steps turn back. */
export function pathText(poses: PoseDeg[], scale: number, indent = ''): string {
  const items = poses.map(({ x, y, headingDeg }) => {
    const halfYaw = wrap(toRadians(headingDeg)) / 2;
    const [east, north, z, w] = [x * scale, y * scale, Math.sin(halfYaw), Math.cos(halfYaw)].map((value) =>
      decimalText(value, 12),
    );
    return `
${indent}- header: ${HEADER}
${indent}  pose:
${indent}    position: {x: ${east}, y: ${north}, z: 0.0}
${indent}    orientation: {x: 0.0, y: 0.0, z: ${z}, w: ${w}}`;
  });
  return `${indent}header: ${HEADER}\n${indent}poses:${items.join('') || ' []'}`;
}
