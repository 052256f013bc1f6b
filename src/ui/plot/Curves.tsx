/** Attributes carry the light colours, which an exported file keeps. plot.css overrides them in the dark. */
import { isDrawn, type Layout, LEGEND_SAMPLE, pathThrough } from "./layout.ts";
import { SvgNotation } from "./Notation.tsx";
import type { PlotData, Series, Slope } from "./plotData.ts";

/** After Okabe and Ito. Each colour has its own marker, so that colour is never the only sign. */
const PENS = [
  { colour: "#0072b2", marker: "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0" },
  { colour: "#d55e00", marker: "m-3.2-3.2h6.4v6.4h-6.4z" },
  { colour: "#009e73", marker: "m0-4.6l4.3 7.4h-8.6z" },
  { colour: "#b5589a", marker: "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z" },
  { colour: "#b07d00", marker: "m0 4.6l4.3-7.4h-8.6z" },
  { colour: "#525b69", marker: "m4.6 0l-7.4 4.3v-8.6z" },
];

type Place = readonly [x: number, y: number];

interface StrokeProps {
  series: Series;
  index: number;
  path: string;
  markers: Place[];
  rings?: Place[];
}

function Stroke({ series, index, path, markers, rings = [] }: StrokeProps) {
  const { colour = index, line = "solid", marker = "filled" } = series;
  const pen = PENS[colour % PENS.length];
  const shapes = markers.map(([x, y]) => `M${x.toFixed(2)} ${y.toFixed(2)}${pen.marker}`).join("");
  const isOpen = marker === "open";
  return (
    <g className={`plot-pen-${colour % PENS.length}`} color={pen.colour} stroke="currentColor" fill="none">
      {line !== "none" && (
        <path
          d={path}
          strokeWidth={line === "solid" ? 1.8 : 1.3}
          strokeDasharray={line === "solid" ? undefined : "5 4"}
        />
      )}
      {marker !== "none" && (
        <path d={shapes} fill={isOpen ? "none" : "currentColor"} strokeWidth={isOpen ? 1.3 : 0} />
      )}
      {rings.map(([x, y], k) => (
        <circle key={k} cx={x} cy={y} r={8.5} strokeWidth={1.6} />
      ))}
    </g>
  );
}

/** Runs from its point to the right, over two fifths of the axis. */
function SlopeLine({ slope: { label, order, through }, layout }: { slope: Slope; layout: Layout }) {
  const ratio = (layout.xScale.max / layout.xScale.min) ** 0.4;
  const along = (factor: number) => ({ x: through.x * factor, y: through.y * factor ** order });
  const middle = along(Math.sqrt(ratio));
  if (!isDrawn(layout, through)) return null;
  return (
    <g className="plot-quiet" fill="#525b69">
      <path
        className="plot-frame"
        stroke="#8a93a1"
        strokeWidth={1.2}
        d={pathThrough(layout, [through, along(ratio)])}
      />
      <text x={layout.x(middle.x) + 4} y={layout.y(middle.y) + (order > 0 ? 14 : -6)}>
        <SvgNotation text={label} />
      </text>
    </g>
  );
}

export function Curves({ data, layout }: { data: PlotData; layout: Layout }) {
  const placesOf = (points: Series["points"]) =>
    points.filter((point) => isDrawn(layout, point)).map(({ x, y }): Place => [layout.x(x), layout.y(y)]);
  const strokes = data.series.map((series, index) => (
    <Stroke
      key={index}
      {...{ series, index }}
      path={pathThrough(layout, series.points)}
      markers={series.marker === "none" ? [] : placesOf(series.points)}
      rings={placesOf(series.points.filter(({ note }) => note))}
    />
  ));
  return (
    <>
      {data.slopes?.map((slope, k) => (
        <SlopeLine key={k} {...{ slope, layout }} />
      ))}
      {strokes.toReversed()}
    </>
  );
}

export function Legend({ data, layout }: { data: PlotData; layout: Layout }) {
  const length = LEGEND_SAMPLE - 4;
  return layout.legend.map(({ x, y }, index) => (
    <g key={index}>
      <Stroke
        series={data.series[index]}
        index={index}
        path={`M${x} ${y}h${length}`}
        markers={[[x + length / 2, y]]}
      />
      <text x={x + LEGEND_SAMPLE} y={y + 4}>
        <SvgNotation text={data.series[index].label} />
      </text>
    </g>
  ));
}
