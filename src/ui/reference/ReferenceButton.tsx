import { Sigma } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { Button } from "../controls/Button.tsx";
import { orNothing } from "../lessons/orNothing.ts";

const ReferenceDialog = lazy(() => import("./ReferenceDialog.tsx").catch(orNothing));

export function ReferenceButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Sigma} label="Equations and glossary" variant="quiet" onClick={() => setOpen(true)} />
      <Suspense>{open && <ReferenceDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
