import type { Resvg, ResvgRenderOptions } from '@resvg/resvg-js';

/** Listing the system's fonts is most of resvg-js's time for a small file, so it does that only for text. */
export async function loadResvg(options?: ResvgRenderOptions): Promise<(svg: string) => Resvg> {
  const { Resvg } = await import('@resvg/resvg-js');
  return (svg) => {
    const font = { loadSystemFonts: svg.includes('<text'), sansSerifFamily: 'Liberation Sans' };
    return new Resvg(svg, { ...options, font, logLevel: 'off' });
  };
}
