import { COLD, loadRender, loadSaccade, speedOver, type Comparison } from './comparison.js';
import { onFiles, onFirstCall, type Tools } from './contests.js';
import { realFile, realFiles } from './real-files.js';
import { loadResvg } from './resvg.js';

const WIDTH = 800;

const RASTERIZERS: Tools = {
  async saccade() {
    const [{ parseSvg }, { rasterize }] = await Promise.all([loadSaccade(), loadRender()]);
    return (svg) => rasterize(parseSvg(svg), { width: WIDTH });
  },
  async 'resvg-js'() {
    const read = await loadResvg({ fitTo: { mode: 'width', value: WIDTH } });
    return (svg) => read(svg).render().asPng();
  },
  async sharp() {
    const { default: sharp } = await import('sharp');
    // It would otherwise remember what it has drawn.
    sharp.cache(false);
    return (svg) => sharp(Buffer.from(svg)).resize(WIDTH).png().toBuffer();
  },
};

export const FIRST_PICTURE: Comparison = {
  schedule: { ...COLD, processes: 11 },
  contenders: onFirstCall(RASTERIZERS, () => realFile('exports', 'badge-flat.svg').text),
  targets: [speedOver('resvg-js'), speedOver('sharp')],
};

export function drawingRealFiles(): Comparison {
  return {
    schedule: { processes: 3, warmUps: 3, passes: 1 },
    ...onFiles(RASTERIZERS, realFiles(['wild', 'exports'], 14)),
    targets: [speedOver('resvg-js', 1.3), speedOver('sharp', 1)],
  };
}
