import { Link } from "lucide-react";
import { currentAddress } from "../../store/history.ts";
import { notify } from "../../store/notices.ts";
import { Button } from "../controls/Button.tsx";

async function copyLink() {
  const address = currentAddress();
  try {
    await navigator.clipboard.writeText(address);
    notify("info", "Link copied. It opens exactly this picture.");
  } catch {
    notify("warning", "The browser does not allow copying here. This is the link:", [address]);
  }
}

export function ShareButton() {
  return <Button icon={Link} label="Share: copy the link" variant="quiet" onClick={copyLink} />;
}
