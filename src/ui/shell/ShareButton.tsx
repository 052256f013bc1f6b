import { Link } from "lucide-react";
import { currentAddress } from "../../store/history.ts";
import { notify } from "../../store/notices.ts";
import { useStore } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";

async function copyLink() {
  const address = currentAddress();
  const lacksMesh = useStore.getState().settings.scene === "mesh";
  const advice = "A link cannot hold the mesh. To share that too, send the file from Files → Save project.";
  try {
    await navigator.clipboard.writeText(address);
    if (lacksMesh) notify("warning", "Link copied, with the settings only.", [advice]);
    else notify("info", "Link copied. It opens exactly this picture.");
  } catch {
    notify(
      "warning",
      "The browser does not allow copying here. This is the link:",
      lacksMesh ? [address, advice] : [address],
    );
  }
}

export function ShareButton() {
  return <Button icon={Link} label="Share: copy the link" variant="quiet" onClick={copyLink} />;
}
