import { Columns3 } from "lucide-react";
import { Suspense, useState } from "react";
import { SCENES } from "../../../scenes/scenes.ts";
import { canCheck, checkWithTaylorHood } from "../../../store/secondOpinion.ts";
import { type AppState, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Switch } from "../../kit/controls/Choice.tsx";
import { late } from "../../kit/late.ts";
import { Section } from "../../kit/workbench/Workbench.tsx";

const PartsTable = late(() => import("./PartsTable.tsx"));

/** Where errors are known, the checks fold away. A film has none. */
function placeOf({ settings }: AppState) {
  const { isFilm, exact } = SCENES[settings.scene];
  return isFilm?.(settings) ? undefined : exact?.(settings) ? "more" : "section";
}

/** What a flow can be checked by without an exact solution: the balance on its boundary, and a second method. */
export function Checks({ place }: { place: "section" | "more" }) {
  const isHere = useStore(placeOf) === place;
  const isUnchecked = useStore(canCheck);
  const [showsParts, setShowsParts] = useState(place === "section");
  if (!isHere) return null;
  const content = (
    <>
      <Suspense fallback={<div aria-busy hidden />}>{showsParts && <PartsTable />}</Suspense>
      {isUnchecked && (
        <Button
          icon={Columns3}
          title="Open Compare with both methods and their difference"
          onClick={() => checkWithTaylorHood()}
        >
          Check with Taylor-Hood
        </Button>
      )}
    </>
  );
  if (place === "section") return <Section title="On the boundary">{content}</Section>;
  return (
    <>
      <Switch on={showsParts} onChange={setShowsParts}>
        Flux, pressure and force per side
      </Switch>
      {content}
    </>
  );
}
