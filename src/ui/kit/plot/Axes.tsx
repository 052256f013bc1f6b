import type { Layout } from "./layout.ts";
import { SvgNotation } from "./Notation.tsx";
import type { PlotData } from "../../../studies/plotData.ts";

export function Axes({ data, layout }: { data: PlotData; layout: Layout }) {
  const { left, right, top, bottom, xScale, yScale, x, y } = layout;
  const grid = [
    ...xScale.ticks.map(({ value }) => `M${x(value).toFixed(1)} ${top}V${bottom}`),
    ...yScale.ticks.map(({ value }) => `M${left} ${y(value).toFixed(1)}H${right}`),
  ];
  const frame = [
    `M${left} ${top}V${bottom}H${right}`,
    ...xScale.minorTicks.map((value) => `M${x(value).toFixed(1)} ${bottom}v-3`),
    ...yScale.minorTicks.map((value) => `M${left} ${y(value).toFixed(1)}h3`),
  ];
  const hasValues = data.series.some(({ points }) => points.some((point) => Number.isFinite(point.y)));
  return (
    <g>
      <path className="plot-grid" stroke="#e4e7ec" d={grid.join("")} />
      <path className="plot-frame" stroke="#8a93a1" fill="none" d={frame.join("")} />
      <g className="plot-quiet" fill="#525b69">
        {xScale.ticks.map(({ value, label }) => (
          <text key={value} x={x(value)} y={bottom + 17} textAnchor="middle">
            <SvgNotation text={label} />
          </text>
        ))}
        {(hasValues ? yScale.ticks : []).map(({ value, label }) => (
          <text key={value} x={left - 6} y={y(value) + 4} textAnchor="end">
            <SvgNotation text={label} />
          </text>
        ))}
      </g>
      <text x={(left + right) / 2} y={bottom + 34} textAnchor="middle">
        <SvgNotation text={data.x.label} />
      </text>
      <text transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        <SvgNotation text={data.y.label} />
      </text>
    </g>
  );
}
