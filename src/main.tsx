import "./ui/theme.css";
import { createRoot } from "react-dom/client";
import { connectHistory } from "./store/history.ts";
import { connectTheme } from "./store/theme.ts";
import { App } from "./ui/App.tsx";
import { restoreMesh } from "./ui/mesh/fileActions.ts";
import { workOffline } from "./ui/room/offline.ts";

connectTheme();
connectHistory();
void restoreMesh().then(() => createRoot(document.getElementById("app") ?? document.body).render(<App />));
// Only the built site has a service worker.
if (import.meta.env.MODE === "production") void workOffline();
