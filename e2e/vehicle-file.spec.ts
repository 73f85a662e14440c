import { drop, textFile } from './support/ground.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

const PARAMETERS = `global_costmap:
  ros__parameters:
    footprint: "[[0.9, 0.3], [0.9, -0.3], [-0.2, -0.3], [-0.2, 0.3]]"
planner_server:
  GridBased: {plugin: "nav2_smac_planner::SmacPlannerHybrid", minimum_turning_radius: 1.3}
velocity_smoother:
  max_velocity: [1.2, 0.0, 0.9]
`;

test("a robot's parameters set the vehicle in one undo step, and unreadable ones change nothing", async ({
  app,
  page,
}) => {
  await app.open(CORNER);
  const before = await app.scene();
  await drop(app, textFile('bad.yaml', PARAMETERS.replace('1.3', '$(var radius)')));
  await expect(page.getByText('bad.yaml: minimum_turning_radius is filled in at launch')).toBeVisible();
  await drop(app, textFile('robot.yaml', PARAMETERS));
  await expect(page.getByText('robot.yaml: It sets turning radius 1.3')).toBeVisible();
  await expect
    .poll(() => app.scene())
    .toMatchObject({
      turningRadius: 1.3,
      body: { front: 0.9, rear: 0.2, width: 0.6 },
      waypoints: before.waypoints,
    });
  await app.button('Undo').click();
  await expect.poll(() => app.scene()).toEqual(before);
});
