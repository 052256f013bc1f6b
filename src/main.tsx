import { WhileInSight } from "./ui/shell/WhileInSight.tsx";
import "./ui/theme.css";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { connectHistory } from "./store/history.ts";
import { connectTheme } from "./store/theme.ts";
import { App } from "./ui/shell/App.tsx";
import { restoreMesh } from "./ui/parts/mesh/fileActions.ts";
import { workOffline } from "./ui/shell/offline.ts";

connectTheme();
connectHistory();
// In a browser that is too old, index.html has put a message in the root's place.
const root = document.getElementById("app");
const app = (
  <WhileInSight>
    <App />
  </WhileInSight>
);
// Rendering at once also runs the effects that start the solves and the graphics, ahead of the first layout.
if (root) void restoreMesh().then(() => flushSync(() => createRoot(root).render(app)));
// Only the built site has a service worker.
if (import.meta.env.MODE === "production") void workOffline();
