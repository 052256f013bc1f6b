import { FileUp, FolderOpen, Layers, Save } from "lucide-react";
import { useEffect, useState } from "react";
import { notify } from "../../../store/notices.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Menu } from "../../kit/controls/Menu.tsx";
import { chooseFile, openExample, openFile, saveProject } from "./fileActions.ts";
import styles from "./files.module.css";

const ITEMS = [
  { label: "Open a mesh or project…", icon: FileUp, onSelect: chooseFile },
  { label: "Open the boundary-layer example", icon: Layers, onSelect: openExample },
  { label: "Save project", icon: Save, onSelect: saveProject },
];

export function FileMenu() {
  const embed = useStore((state) => state.embed);
  return !embed && <Menu label="Files" icon={FolderOpen} items={ITEMS} />;
}

export function MeshButtons() {
  return (
    <div className={styles.buttons}>
      <Button
        icon={FileUp}
        title="A Gmsh, SU2, FreeFem or Medit mesh, or a project file. It never leaves the browser."
        onClick={chooseFile}
      >
        Open a mesh…
      </Button>
      <Button icon={Layers} title="A mesh with boundary layers" onClick={openExample}>
        Example
      </Button>
    </div>
  );
}

/** Takes a file that is dropped anywhere on the page. */
export function DropZone() {
  // Entering a child comes before leaving its parent, so the drag is over the page while this is positive.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    function on(type: "dragenter" | "dragover" | "dragleave" | "drop", act?: (files: FileList) => void) {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    on("dragenter", () => setDepth((count) => count + 1));
    on("dragover");
    on("dragleave", () => setDepth((count) => Math.max(0, count - 1)));
    on("drop", (files) => {
      setDepth(0);
      if (files.length === 1) openFile(files[0]);
      else notify("warning", "Drop one file at a time.");
    });
    return () => listening.abort();
  }, []);
  return (
    depth > 0 && (
      <div className={styles.dropZone}>
        <FileUp aria-hidden />
        <strong>Drop a mesh or a project file</strong>
        <span>It never leaves this browser.</span>
      </div>
    )
  );
}
