/** Attributes carry the light colours, which an exported file keeps. plot.css overrides them in the dark. */
import { isDrawn, type Layout, LEGEND_SAMPLE, pathThrough } from "./layout.ts";
import { SvgNotation } from "./Notation.tsx";
import type { PlotData, Series, Slope } from "../../../studies/plotData.ts";

/** The first six are after Okabe and Ito. Each colour has its own marker, so that colour is never the only sign. */
export const PENS = [
  { colour: "#0072b2", corners: 24, turn: 0 },
  { colour: "#d55e00", corners: 4, turn: 45 },
  { colour: "#009e73", corners: 3, turn: 0 },
  { colour: "#b5589a", corners: 4, turn: 0 },
  { colour: "#b07d00", corners: 3, turn: 180 },
  { colour: "#525b69", corners: 3, turn: 90 },
  { colour: "#111418", corners: 5, turn: 0, isStar: true },
  { colour: "#6a3fd0", corners: 3, turn: 270 },
  { colour: "#7a4419", corners: 4, turn: 0, isStar: true },
  { colour: "#1cb0dc", corners: 5, turn: 0 },
  { colour: "#e0114f", corners: 4, turn: 45, isStar: true },
];

type Place = readonly [x: number, y: number];

/** A regular polygon, or a star. Those with few corners reach further, so that all look equally large. */
function markerAt([x, y]: Place, { corners, turn, isStar }: (typeof PENS)[number], size: number): string {
  const count = isStar ? 2 * corners : corners;
  const outline = Array.from({ length: count }, (_, k) => {
    const radius = size * (isStar ? (k % 2 ? 0.65 : 1.65) : 1 + 3.5 / corners ** 2);
    const angle = 2 * Math.PI * (k / count + turn / 360);
    return `${(x + radius * Math.sin(angle)).toFixed(2)} ${(y - radius * Math.cos(angle)).toFixed(2)}`;
  });
  return `M${outline.join("L")}z`;
}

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
  const isOpen = marker === "open";
  // An open marker stays in sight around a filled one at the same place.
  const shapes = markers.map((place) => markerAt(place, pen, isOpen ? 4.8 : 3.1)).join("");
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
        <path d={shapes} fill={isOpen ? "none" : "currentColor"} strokeWidth={isOpen ? 1.1 : 0} />
      )}
      {rings.map(([x, y], k) => (
        <circle key={k} cx={x} cy={y} r={9 - 1.5 * (index % 3)} strokeWidth={1.6} />
      ))}
    </g>
  );
}

/** Runs from its point to the right, over two fifths of the axis. */
function SlopeLine({
  slope: { label, order, through, labelAbove },
  layout,
}: {
  slope: Slope;
  layout: Layout;
}) {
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
      <text
        x={layout.x(middle.x)}
        y={layout.y(middle.y) + (labelAbove ? -7 : 15)}
        textAnchor={order > 0 === Boolean(labelAbove) ? "end" : "start"}
        dx={labelAbove ? 8 : 0}
      >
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
      {/* Earlier series lie on later ones, and dashes on solid lines, so that equal curves all show. */}
      {strokes.filter((_, k) => data.series[k].line !== "dashed").reverse()}
      {strokes.filter((_, k) => data.series[k].line === "dashed")}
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
