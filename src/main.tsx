import "./ui/theme.css";
import { createRoot } from "react-dom/client";
import { connectHistory } from "./store/history.ts";
import { connectTheme } from "./store/theme.ts";
import { App } from "./ui/App.tsx";

connectTheme();
connectHistory();
createRoot(document.getElementById("app") ?? document.body).render(<App />);
