import { sharedRange } from "../../fields/range.ts";
import { HOME_CAMERA } from "../camera.ts";
import { createView } from "../view.ts";

export function viewOf(result, changes = {}, width = 600, height = 560) {
  const field = changes.field ?? "pressure";
  const range = sharedRange([{ result, field }]);
  return createView(
    { result, field, range, overlays: [], places: [], camera: HOME_CAMERA, ...changes },
    width,
    height,
  );
}
