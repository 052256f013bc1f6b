import { SkipBack, SkipForward, ZoomIn } from "lucide-react";
import { memo, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatTyped } from "../../../notation/numbers.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { sliverPositions } from "../../../scenes/slivers.ts";
import { parseSetting } from "../../../settings/schema.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { linearScale, valuesOf } from "../../kit/controls/scales.ts";
import { Slider } from "../../kit/controls/Slider.tsx";
import { PlayButton } from "../instruments/PlayButton.tsx";
import { stopPlaying } from "../instruments/player.ts";
import { AspectPlot } from "./AspectPlot.tsx";
import styles from "./panel.module.css";

const STEP = 0.001;
const FINE_STEP = 1e-6;
/** The slider has 500 steps, about one a pixel, to either side of a centre that follows the value in jumps. */
const STEPS_EACH_WAY = 250;
const FINEST_PLOTTED_H = 1 / 64;
const FINEST_LISTED_H = 1 / 160;

const tidy = (x: number) => Number(x.toFixed(9));
const setX0 = (x0: number) => setSettings({ x0 });

/** The slider's range: it stays put until the value leaves it by other means, such as dragging the circle. */
function useWindow(x0: number, step: number) {
  const reach = STEPS_EACH_WAY * step;
  const around = (grain: number) => ({ step, centre: tidy(Math.round(x0 / grain) * grain) });
  const fresh = step === STEP ? around(2 * reach) : around(step);
  const [held, setHeld] = useState(fresh);
  const fits = held.step === step && Math.abs(x0 - held.centre) <= reach * (1 + 1e-6);
  if (!fits) setHeld(fresh);
  const { centre } = fits ? held : fresh;
  return linearScale(tidy(centre - reach), tidy(centre + reach), step);
}

interface SliverButtonsProps {
  fine: boolean;
  setFine(fine: boolean): void;
  /** The nearest positions with a sliver. */
  previous?: number;
  next?: number;
}

const SliverButtons = memo(function SliverButtons({ fine, setFine, previous, next }: SliverButtonsProps) {
  const goTo = (x0?: number) => ({ disabled: x0 === undefined, onClick: () => setSettings({ x0 }) });
  function toggleFine() {
    stopPlaying("x0");
    setFine(!fine);
  }
  return (
    <div className={styles.sliverRow}>
      <Button
        icon={ZoomIn}
        variant="quiet"
        aria-pressed={fine}
        title="Steps of 0.000001 in place of 0.001"
        onClick={toggleFine}
      >
        Fine
      </Button>
      <Button icon={SkipBack} variant="quiet" label="Previous sliver" {...goTo(previous)} />
      <Button
        icon={SkipForward}
        variant="quiet"
        title="To where the circle just misses a patch corner"
        {...goTo(next)}
      >
        Next sliver
      </Button>
    </div>
  );
});

/** x₀, with a magnified mode. Where a circle makes slivers, it plots the worst aspect ratio and steps from sliver to sliver. */
export function PositionSlider() {
  const { scene, x0, y0, radius, H } = useStore(
    useShallow(({ settings: { scene, x0, y0, radius, H } }) => ({ scene, x0, y0, radius, H })),
  );
  const [fine, setFine] = useState(false);
  const scale = useWindow(x0, fine ? FINE_STEP : STEP);
  const { hasSlivers = false } = SCENES[scene];
  const isListed = hasSlivers && H >= FINEST_LISTED_H;
  const slivers = useMemo(
    () => (isListed ? sliverPositions({ H, y0, radius }) : []),
    [isListed, H, y0, radius],
  );
  const previous = slivers.findLast((position) => position < x0);
  const next = slivers.find((position) => position > x0);
  const plot = useMemo(() => {
    const sweep = { H, y0, radius, from: scale.min, to: scale.max, samples: 2 * STEPS_EACH_WAY + 1 };
    return <AspectPlot sweep={H >= FINEST_PLOTTED_H ? sweep : undefined} />;
  }, [H, y0, radius, scale.min, scale.max]);

  return (
    <Slider
      symbol="x₀"
      title={SCENES[scene].outline ? "Position" : "Solution's shift"}
      value={x0}
      scale={scale}
      fineStep={10 * FINE_STEP}
      format={formatTyped}
      parse={(text) => parseSetting("x0", text)}
      onChange={setX0}
      onTake={() => stopPlaying("x0")}
      actions={<PlayButton name="x0" symbol="x₀" values={fine ? () => valuesOf(scale) : undefined} />}
      plot={hasSlivers && plot}
    >
      {hasSlivers && <SliverButtons {...{ fine, setFine, previous, next }} />}
    </Slider>
  );
}
