import "./ui/theme.css";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { FIELDS } from "./fields/fields.ts";
import { Stage } from "./render/stage.ts";
import { connectHistory } from "./store/history.ts";
import { useStore } from "./store/store.ts";
import { connectTheme } from "./store/theme.ts";
import { App } from "./ui/shell/App.tsx";
import { restoreMesh } from "./ui/parts/mesh/fileActions.ts";
import { workOffline } from "./ui/shell/offline.ts";
import { WhileInSight } from "./ui/shell/WhileInSight.tsx";

connectTheme();
connectHistory();

const stage = new Stage();
const { view, leftField, field, surface } = useStore.getState();
// The GPU's process builds the first screen's programs while this one builds the page. A frame may be out of sight.
if (view === "explore" && parent === window)
  for (const name of [leftField, field]) stage.expect(FIELDS[name], surface);

// In a browser that is too old, index.html has put a message in the root's place.
const root = document.getElementById("app");
const app = (
  <WhileInSight>
    <App stage={stage} />
  </WhileInSight>
);
// Rendering at once also runs the effects that start the solves and the graphics, ahead of the first layout.
if (root) void restoreMesh().then(() => flushSync(() => createRoot(root).render(app)));
// Only the built site has a service worker.
if (import.meta.env.MODE === "production") void workOffline();
