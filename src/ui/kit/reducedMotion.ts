let query: MediaQueryList | undefined;

/** Matches while the system asks for less animation. */
export const reducedMotion = (): MediaQueryList => (query ??= matchMedia("(prefers-reduced-motion: reduce)"));
