const STEPS = 1024;

/** Raises a cosine to the `specularExponent`, by a table: `**` would take most of lighting's time. */
export function specularPower(exponent: number): (cosine: number) => number {
  const table = new Float64Array(STEPS + 2).map((_, step) => (step / STEPS) ** exponent);
  return (cosine) => {
    const position = Math.min(cosine, 1) * STEPS;
    const step = position | 0;
    return table[step] + (position - step) * (table[step + 1] - table[step]);
  };
}
