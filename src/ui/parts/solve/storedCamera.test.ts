import { expect, it } from "vitest";
import { HOME_CAMERA } from "../../../render/camera.ts";
import { withDefaults } from "../../../scenes/resolve.ts";
import { cameraOf, movedPart } from "./storedCamera.ts";

const channel = withDefaults({ scene: "channel" });

it("opens a channel close up on a narrow screen only", () => {
  expect(cameraOf({}, channel, true)).toMatchObject({ x: -0.5, y: 0, zoom: 2 });
  expect(cameraOf({}, channel, false)).toEqual(HOME_CAMERA);
  expect(cameraOf({}, withDefaults({}), true)).toEqual(HOME_CAMERA);
  expect(cameraOf({ y: 0.1 }, channel, true)).toEqual({ ...HOME_CAMERA, y: 0.1 });
});

it("can return from the close-up to the whole channel", () => {
  expect(cameraOf(movedPart(HOME_CAMERA, channel, true), channel, true)).toEqual(HOME_CAMERA);
  expect(movedPart(HOME_CAMERA, channel, false)).toEqual({});
});
