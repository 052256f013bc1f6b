import { WhileInSight } from "./ui/shell/WhileInSight.tsx";
import "./ui/theme.css";
import { createRoot } from "react-dom/client";
import { connectHistory } from "./store/history.ts";
import { connectTheme } from "./store/theme.ts";
import { App } from "./ui/shell/App.tsx";
import { restoreMesh } from "./ui/parts/mesh/fileActions.ts";
import { workOffline } from "./ui/shell/offline.ts";

connectTheme();
connectHistory();
void restoreMesh().then(() =>
  createRoot(document.getElementById("app") ?? document.body).render(
    <WhileInSight>
      <App />
    </WhileInSight>,
  ),
);
// Only the built site has a service worker.
if (import.meta.env.MODE === "production") void workOffline();
