/** Finds the point that the pointer or the arrow keys mean. */
import { isDrawn, type Layout } from "./layout.ts";
import type { PlotData } from "../../../studies/plotData.ts";

export interface Spot {
  series: number;
  index: number;
}

const REACH = 28;

function drawnSpots({ series }: PlotData, layout: Layout) {
  return series.flatMap(({ points }, s) =>
    points.flatMap((point, index) =>
      isDrawn(layout, point) ? { series: s, index, x: layout.x(point.x), y: layout.y(point.y) } : [],
    ),
  );
}

function least<Item>(items: Item[], cost: (item: Item) => number): Item | undefined {
  return items.length > 0 ? items.reduce((best, item) => (cost(item) < cost(best) ? item : best)) : undefined;
}

export function spotNear(data: PlotData, layout: Layout, x: number, y: number): Spot | undefined {
  const distance = (spot: { x: number; y: number }) => Math.hypot(spot.x - x, spot.y - y);
  const nearest = least(drawnSpots(data, layout), distance);
  return nearest && distance(nearest) <= REACH ? nearest : undefined;
}

/** Left and right move along a series, up and down to the next series. Other keys give nothing. */
export function spotAfterKey(
  data: PlotData,
  layout: Layout,
  from: Spot | undefined,
  key: string,
): Spot | undefined {
  if (!key.startsWith("Arrow")) return undefined;
  const spots = drawnSpots(data, layout);
  const here = spots.find(({ series, index }) => series === from?.series && index === from.index);
  if (!here) return spots.at(0);
  const way = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  const alongSeries = key === "ArrowRight" || key === "ArrowLeft";
  const ahead = spots.filter(({ series, x }) =>
    alongSeries ? series === here.series && way * (x - here.x) > 0 : way * (series - here.series) > 0,
  );
  const cost = ({ series, x }: typeof here) =>
    layout.width * Math.abs(series - here.series) + Math.abs(x - here.x);
  return least(ahead, cost) ?? here;
}
