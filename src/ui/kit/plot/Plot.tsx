import { Download } from "lucide-react";
import {
  type KeyboardEvent,
  type MouseEvent,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { formatRounded } from "../../../notation/numbers.ts";
import { Button } from "../controls/Button.tsx";
import { Axes } from "./Axes.tsx";
import { Curves, Legend } from "./Curves.tsx";
import { standaloneSvg } from "./exportSvg.ts";
import { FONT_SIZE, isDrawn, layOut } from "./layout.ts";
import { Notation } from "./Notation.tsx";
import "./plot.css";
import type { Axis, PlotData, PlotPoint } from "../../../studies/plotData.ts";
import { type Spot, spotAfterKey, spotNear } from "./pointing.ts";

interface PlotProps<Point extends PlotPoint> {
  data: PlotData<Point>;
  /** In pixels at the usual size of text. The width is that of the parent. */
  height?: number;
  /** Draws a vertical line at this x. */
  cursor?: number;
  /** Called on a click near a point, or on Enter. */
  onPick?(point: Point): void;
  /** Adds a button that hands over the plot as the text of an SVG file. */
  onExport?(svg: string): void;
}

/** Plots are laid out in sixteenths of a rem, so that they scale with the interface. */
const rem = (length: number) => `${length / 16}rem`;
const zoom = () => parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

function useWidth() {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width / zoom())));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, Math.max(200, width)] as const;
}

const reading = ({ label, ticks }: Axis, value: number) =>
  `${label} = ${ticks?.find((tick) => tick.value === value)?.label ?? formatRounded(value, 5)}`;

export function Plot<Point extends PlotPoint>({
  data,
  height = 300,
  cursor,
  onPick,
  onExport,
}: PlotProps<Point>) {
  const [area, width] = useWidth();
  const svg = useRef<SVGSVGElement>(null);
  const clip = `plot${useId().replace(/\W/g, "")}`;
  const [spot, setSpot] = useState<Spot>();
  const layout = useMemo(() => layOut(data, width, height), [data, width, height]);
  const { left, right, top, bottom } = layout;
  const picture = useMemo(
    () => (
      <>
        <Axes {...{ data, layout }} />
        <Legend {...{ data, layout }} />
        <g clipPath={`url(#${clip})`} strokeLinejoin="round">
          <Curves {...{ data, layout }} />
        </g>
      </>
    ),
    [data, layout, clip],
  );

  const pointAt = (at?: Spot) => at && data.series.at(at.series)?.points.at(at.index);
  const point = pointAt(spot);
  const place = point && isDrawn(layout, point) ? { x: layout.x(point.x), y: layout.y(point.y) } : undefined;

  function spotUnder({ currentTarget, clientX, clientY }: MouseEvent) {
    const box = currentTarget.getBoundingClientRect();
    return spotNear(data, layout, (clientX - box.left) / zoom(), (clientY - box.top) / zoom());
  }
  function onClick(event: MouseEvent) {
    const under = spotUnder(event);
    const picked = pointAt(under);
    setSpot(under);
    if (picked) onPick?.(picked);
  }
  function onKeyDown(event: KeyboardEvent) {
    const next = spotAfterKey(data, layout, spot, event.key);
    if (next) setSpot(next);
    else if (event.key === "Enter" && point) onPick?.(point);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <figure className="plot">
      <figcaption>
        <span>
          <Notation text={data.title} />
        </span>
        {onExport && (
          <Button
            icon={Download}
            variant="quiet"
            aria-label={`Save as SVG: ${data.title}`}
            onClick={() => svg.current && onExport(standaloneSvg(svg.current, data.title))}
          >
            <span>SVG</span>
          </Button>
        )}
      </figcaption>
      <div
        ref={area}
        className="plot-area"
        style={{ height: rem(height), cursor: place && onPick ? "pointer" : undefined }}
        role="application"
        aria-roledescription="plot"
        aria-label={`${data.title}: ${data.y.label} over ${data.x.label}. Arrow keys read the points${onPick ? ", Enter picks one" : ""}.`}
        tabIndex={0}
        onPointerMove={(event) => setSpot(spotUnder(event))}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setSpot(undefined)}
        onBlur={() => setSpot(undefined)}
        {...{ onClick, onKeyDown }}
      >
        <svg
          ref={svg}
          aria-hidden
          {...{ width, height }}
          viewBox={`0 0 ${width} ${height}`}
          fontFamily="Inter, Helvetica, Arial, sans-serif"
          fontSize={FONT_SIZE}
          fill="#1a1f27"
        >
          <clipPath id={clip}>
            <rect x={left - 9} y={top - 9} width={right - left + 18} height={bottom - top + 18} />
          </clipPath>
          {picture}
          <g className="plot-cursor">
            {cursor !== undefined && <path d={`M${layout.x(cursor)} ${top}V${bottom}`} />}
            {place && <circle cx={place.x} cy={place.y} r={6.5} />}
          </g>
        </svg>
        <div aria-live="polite">
          {spot && point && place && (
            <div
              className="plot-readout"
              style={{
                left: rem(place.x),
                top: rem(place.y),
                translate: `${(-100 * place.x) / width}% calc(-100% - 12px)`,
              }}
            >
              {[
                data.series[spot.series].label,
                reading(data.x, point.x),
                reading(data.y, point.y),
                point.note,
              ]
                .filter((line) => line !== undefined)
                .map((line, k) => (
                  <div key={k}>
                    <Notation text={line} />
                  </div>
                ))}
            </div>
          )}
        </div>
      </div>
    </figure>
  );
}
