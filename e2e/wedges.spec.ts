import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectResultOfSavedScene } from './support/truth.ts';

const [, SECOND, THIRD] = CORNER.waypoints;
const RIM = 42;

test('a wedge turns smoothly across 0°, by its body or its handle', async ({ app }) => {
  await app.open(CORNER);
  await app.dragPixels(await app.arc(THIRD, 20, -30, 30));
  const turned = (await app.scene()).waypoints[2];
  expect(turned).toMatchObject({ x: 60, y: 30, fovDeg: 90 });
  expect(turned.headingDeg).toBeCloseTo(330, -0.7);

  await app.withShift(async () => app.dragPixels(await app.arc(THIRD, 330, 360 + 49, RIM + 22)));
  expect((await app.scene()).waypoints[2]).toMatchObject({ headingDeg: 45, fovDeg: 90 });
  await expectResultOfSavedScene(app);
});

test('an edge moves across 0° and leaves the other edge where it is', async ({ app }) => {
  await app.open(CORNER);
  await app.withShift(async () => app.dragPixels(await app.arc(THIRD, -25, 30, RIM)));
  // From 30° to 65°.
  expect((await app.scene()).waypoints[2]).toMatchObject({ headingDeg: 47.5, fovDeg: 35 });
});

test('an exact heading opens to a full circle, and closes again', async ({ app }) => {
  await app.open(CORNER);
  // Where the edges meet, their handles sit 12° to either side.
  await app.dragPixels(await app.arc(SECOND, 12, 400, RIM));
  expect((await app.scene()).waypoints[1]).toMatchObject({ headingDeg: 180, fovDeg: 360 });
  await expectResultOfSavedScene(app);
  await app.dragPixels(await app.arc(SECOND, 348, -40, RIM));
  expect((await app.scene()).waypoints[1]).toEqual(SECOND);
  await app.dragPixels(await app.arc(SECOND, -12, -72, RIM));
  expect((await app.scene()).waypoints[1].fovDeg).toBeCloseTo(60, -0.7);
  expect((await app.scene()).waypoints[1].headingDeg).toBeCloseTo(330, -0.7);
});

test('"Either way" allows the opposite wedge', async ({ app }) => {
  const facingBack = { ...SECOND, headingDeg: 180 };
  await app.open({ ...CORNER, waypoints: [CORNER.waypoints[0], facingBack] });
  expect(await app.figure('Length')).toBeGreaterThan(45);
  await app.click(SECOND);
  await app.button('Either way').click();
  await expect(app.control('Length')).toHaveText('40.0000');
  expect((await app.scene()).waypoints[1]).toEqual({ ...facingBack, eitherWay: true });
});
