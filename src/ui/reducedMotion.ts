/** Matches while the system asks for less animation. */
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
