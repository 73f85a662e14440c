import { describe, expect, test } from 'vitest';
import { validateScene } from '../../scene/validate.ts';
import { fileOf, open, refusal } from '../../testing/files.ts';
import { readScene } from '../index.ts';
import { addToScene } from '../load.ts';

const AUTOWARE = `/**:
  ros__parameters:
    wheel_width: 0.2
    wheel_base: 3
    wheel_tread: 1.5
    front_overhang: 0.9
    rear_overhang: 1.1
    left_overhang: 0.15
    right_overhang: 0.25
    max_steer_angle: ${Math.atan(3 / 4)} # [rad]
`;
const FOOTPRINT = '"[[0.9, 0.3], [0.9, -0.3], [-0.2, -0.3], [-0.2, 0.3]]"';
const NAV2 = `amcl:
  ros__parameters:
    use_sim_time: $(var sim)
    initial_pose: {x: 0.0, y: 0.0, yaw: 0.0}
local_costmap:
  local_costmap:
    ros__parameters:
      footprint: ${FOOTPRINT}
      footprint_padding: 0.03
      inflation_layer: {inflation_radius: 0.7}
global_costmap:
  global_costmap:
    ros__parameters:
      footprint_padding: 0.030
      footprint: ${FOOTPRINT} # global
      robot_radius: 0.5
planner_server:
  ros__parameters:
    planner_plugins: [Plain, Car, Truck]
    Truck: {plugin: nav2_smac_planner/SmacPlannerHybrid, minimum_turning_radius: 9}
    Plain: {plugin: nav2_navfn_planner/NavfnPlanner}
    Car:
      plugin: "nav2_smac_planner::SmacPlannerHybrid"
      minimum_turning_radius: 1.3
      motion_model_for_search: REEDS_SHEPP
      reverse_penalty: 3.5
      change_penalty: 0.4
controller_server:
  ros__parameters:
    controller_plugins: [Follow, Spare]
    Spare: {min_turning_radius: 8}
    Follow.plugin: nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController
    Follow.allow_reversing: True
velocity_smoother:
  ros__parameters:
    max_velocity: [1.2, 0.0, 0.9]
    min_velocity: [-0.4, 0.0, -0.9]
`;
const BODY = { front: 0.9, rear: 0.2, width: 0.6 };
const PURSUIT = /Follow.plugin.*\n.*/;
const MPPI = (model) => `Follow: {motion_model: ${model}, AckermannConstraints: {min_turning_r: 1.7}}`;

const options = (text, more) => ({ radius: undefined, vehicle: fileOf(text, 'robot.yaml'), ...more });
const vehicleOf = (text, more) => open('x,y\n0,0\n9,9', options(text, more));

test("Autoware's lengths are from the rear axle, and the wider side counts twice", async () => {
  const scene = await vehicleOf(AUTOWARE);
  expect(scene).toMatchObject({ turningRadius: 4, body: { front: 3.9, rear: 1.1, width: 2 } });
  expect(scene.notes).toBe('robot.yaml: It sets turning radius 4 and a body (front 3.9, rear 1.1, width 2).');
  const narrow = await vehicleOf(AUTOWARE.replace(/(left|right)_overhang: /g, '$&-'));
  expect([narrow.body.width, narrow.notes]).toEqual([
    1.7,
    expect.stringMatching(/left_overhang is negative/),
  ]);
});

describe('Nav2', () => {
  test('the listed planner and controller count, and no others', async () => {
    const scene = await vehicleOf(NAV2);
    expect(scene).toMatchObject({ turningRadius: 1.3, body: BODY, clearance: 0.03, reverseFactor: 3.5 });
    expect([scene.forwardOnly, scene.cuspCost]).toEqual([undefined, undefined]);
    expect(scene.notes.split('\n').slice(1)).toEqual([expect.stringMatching(/no room for tracking error/)]);
  });

  test.each([
    ['REEDS_SHEPP', 'DUBIN', { forwardOnly: true, reverseFactor: undefined }],
    [/motion_model_for_search.*/, '', { forwardOnly: true }],
    [/Follow.allow_reversing.*/, '', { forwardOnly: true }],
    [/reverse_penalty.*/, '', { reverseFactor: 2 }],
    ['3.5', '0.3', { reverseFactor: undefined }, /reverse_penalty 0.3 was read as 1\./],
    ['3.5', '99', { reverseFactor: 20 }],
    [PURSUIT, 'Follow: {min_turning_radius: 1.5}', { turningRadius: 1.5 }],
    [PURSUIT, MPPI('Ackermann'), { turningRadius: 1.7 }],
    [PURSUIT, MPPI('DiffDrive'), { turningRadius: 1.3 }],
    ['0.030', '0.05', { clearance: 0.05 }, /differ in footprint_padding/],
    [/footprint_padding.*/g, '', { clearance: 0.01 }],
    [/footprint: .*/g, 'footprint: "[]"', { clearance: 0.53, body: undefined }],
    [
      FOOTPRINT,
      '[[1, 0.2], [1, -0.2], [0, -0.2], [0, 0.2]]',
      { body: { ...BODY, front: 1 } },
      /differ in footprint\./,
    ],
    [/-0.3]/g, '-0.4]', { body: { ...BODY, width: 0.8 } }, /rectangle round the footprint/],
    [/-0.2,/g, '0.1,', { body: { ...BODY, rear: 0 } }, /rectangle round the footprint/],
    [/-0.2,/g, '-0.9,', { body: { ...BODY, rear: 0.9 } }, /centred on base_link/],
    ['change_penalty: 0.4', 'reverse_penalty: 4', { reverseFactor: 4 }, /Line 27 repeats a key/],
  ])('%s as %s', async (from, to, expected, note = /./) => {
    const scene = await vehicleOf(NAV2.replace(from, to));
    for (const [key, value] of Object.entries(expected)) expect(scene[key], key).toEqual(value);
    expect(scene.notes).toMatch(note);
  });

  test('a costmap of ROS 1 has its footprint at the top', async () => {
    const scene = await vehicleOf(`footprint: ${FOOTPRINT.slice(1, -1)}\nobstacle_range: 2.5`, { radius: 2 });
    expect(scene).toMatchObject({ turningRadius: 2, body: BODY, clearance: 0.01 });
  });
});

test.each([
  [NAV2.replace('1.3', '0'), /It gives no turning radius/, { radius: 2 }],
  [NAV2.replace('1.3', '$(var r)'), /minimum_turning_radius is filled in at launch/, { radius: 2 }],
  [NAV2.replace(FOOTPRINT, '$(var footprint)'), /footprint is filled in at launch/, { body: BODY }],
  [NAV2.replace(FOOTPRINT, '"[[1, 2], [3], [4, 5]]"'), /footprint .* unreadable/, { body: BODY }],
  [NAV2.replace('0.030', 'wide'), /footprint_padding .* unreadable/, { clearance: 0 }],
  [NAV2.replace('REEDS_SHEPP', '$(var m)'), /motion_model_for_search is filled/, { forwardOnly: true }],
  [AUTOWARE.replace(/angle: .*/, 'angle: 35'), /must be in radians/, { radius: 2 }],
  [AUTOWARE.replace(/wheel_tread.*/, ''), /It lacks wheel_tread/, { body: BODY }],
])('case %# is refused, unless an option gives the value', async (text, cause, cure) => {
  const { message, option } = await refusal('x,y\n0,0', options(text));
  expect([message, option]).toEqual([expect.stringMatching(cause), Object.keys(cure)[0]]);
  expect(message).toMatch(/^robot.yaml: /);
  expect((await vehicleOf(text, cure)).waypoints).toHaveLength(2);
});

test.each(['speed: 3', 'x,y\n1,2', '{"waypoints": []}', '{"type": "Point", "coordinates": [1, 2]}', ''])(
  '%j describes no vehicle',
  async (text) =>
    expect((await refusal('x,y\n0,0', options(text))).message).toMatch(/It describes no vehicle/),
);

test("lengths go into the scene's unit, and what the file does not give is kept", async () => {
  const own = validateScene({ unit: 'cm', turningRadius: 5, cuspCost: 7, forwardOnly: true, waypoints: [] });
  const { scene } = await addToScene(own, { vehicle: fileOf(NAV2) });
  expect(scene).toEqual({
    ...own,
    version: 3,
    turningRadius: 130,
    body: { front: 90, rear: 20, width: 60 },
    clearance: 3,
    forwardOnly: undefined,
    reverseFactor: 3.5,
  });
  const inFeet = {
    unit: 'ft',
    turningRadius: 10,
    steeringLength: 1,
    closed: true,
    waypoints: [{ x: 1, y: 1 }],
  };
  const fromScene = await addToScene(own, { vehicle: fileOf(JSON.stringify(inFeet)) });
  expect(fromScene.scene).toEqual({ ...own, version: 3, turningRadius: 304.8, steeringLength: 30.48 });
});

describe('given for its waypoints', () => {
  test.each([NAV2, `${NAV2}amcl: {}`, AUTOWARE, `footprint: ${FOOTPRINT.slice(1, -1)}`])(
    'file %# is refused as a vehicle',
    (text) =>
      expect(readScene(fileOf(text, 'robot.yaml'), { radius: 1 })).rejects.toThrow(
        /It describes a vehicle, and has no waypoints. Use --vehicle/,
      ),
  );

  test('a list of poses among the parameters is still read', async () => {
    const { waypoints } = await open(
      `${NAV2}patrol:\n  ros__parameters:\n    dock: [1, 2, 0]\n    lab: [3, 4, 0]`,
    );
    expect(waypoints.map(({ name }) => name)).toEqual(['dock', 'lab']);
  });

  test('a key that repeats among waypoints is still refused', async () =>
    expect((await refusal('a: [1, 2]\nb: [3, 4]\na: [5, 6]')).message).toMatch(/line 3.*duplicated/));
});
