import { Sigma } from "lucide-react";
import { Suspense, useState } from "react";
import { Button } from "../../kit/controls/Button.tsx";
import { late } from "../../kit/late.ts";

const ReferenceDialog = late(() => import("./ReferenceDialog.tsx"));

export function ReferenceButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Sigma} label="Equations and glossary" variant="quiet" onClick={() => setOpen(true)}>
        <span>Equations</span>
      </Button>
      <Suspense>{open && <ReferenceDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
