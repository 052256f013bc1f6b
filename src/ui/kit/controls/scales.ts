/** How a slider's position maps to its value. */
export interface SliderScale {
  min: number;
  max: number;
  step: number;
  valueAt(position: number): number;
  positionOf(value: number): number;
}

export function linearScale(min: number, max: number, step: number): SliderScale {
  return { min, max, step, valueAt: (position) => position, positionOf: (value) => value };
}

/** Twenty steps a decade, rounded to two digits. With `from` above `to`, values fall to the right. */
export function logScale(from: number, to: number): SliderScale {
  const sign = Math.sign(to - from);
  const positionOf = (value: number) => sign * Math.round(20 * Math.log10(Math.max(value, 1e-300)));
  const valueAt = (position: number) => Number((10 ** ((sign * position) / 20)).toPrecision(2));
  return { min: positionOf(from), max: positionOf(to), step: 1, valueAt, positionOf };
}

/** One step per listed value, all positive. Other values sit at the nearest. */
export function listScale(values: readonly number[]): SliderScale {
  function positionOf(value: number): number {
    const distances = values.map((listed) => Math.abs(Math.log(listed / value)));
    return distances.indexOf(Math.min(...distances));
  }
  return { min: 0, max: values.length - 1, step: 1, valueAt: (position) => values[position], positionOf };
}

export const GAMMA_SCALE = logScale(1e-8, 10);
export const THIN_SCALE = logScale(0.5, 1e-6);

/** The value at each step, from left to right. */
export function valuesOf({ min, max, step, valueAt }: SliderScale): number[] {
  const length = Math.round((max - min) / step) + 1;
  return Array.from({ length }, (_, k) => valueAt(Number((min + k * step).toFixed(9)) + 0));
}
