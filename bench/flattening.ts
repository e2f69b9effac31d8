import { COLD, loadFontsEntry, loadSaccade, speedOver, type Comparison } from './comparison.js';
import { onFiles, onFirstCall, type Tools } from './contests.js';
import { realFile, realFiles } from './real-files.js';
import { loadResvg } from './resvg.js';

const FLATTENERS: Tools = {
  async saccade() {
    const { flatten, parseSvg } = await loadSaccade();
    return (svg) => flatten(parseSvg(svg));
  },
  async svgo() {
    const { optimize } = await import('svgo');
    const inlineStyles = { name: 'inlineStyles', params: { onlyMatchedOnce: false } } as const;
    return (svg) => optimize(svg, { plugins: [inlineStyles, 'convertStyleToAttrs'] });
  },
};

const OUTLINERS: Tools = {
  async saccade() {
    const { flatten, parseSvg } = await loadSaccade();
    const fonts = await (await loadFontsEntry()).loadFonts();
    return (svg) => flatten(parseSvg(svg), { fonts, portable: true, text: 'outlines' });
  },
  async 'resvg-js'() {
    const read = await loadResvg();
    return (svg) => read(svg).toString();
  },
};

export const FIRST_FLATTEN: Comparison = {
  schedule: COLD,
  contenders: onFirstCall(FLATTENERS, () => realFile('exports', 'd2-plain.svg').text),
  targets: [speedOver('svgo', 3)],
};

export function flatteningRealFiles(): Comparison {
  return {
    schedule: { processes: 7, warmUps: 3, passes: 1 },
    ...onFiles(FLATTENERS, realFiles(['wild', 'exports'], 25)),
    targets: [speedOver('svgo', 2)],
  };
}

export function portableOutlines(): Comparison {
  return {
    schedule: { processes: 3, warmUps: 1, passes: 1 },
    ...onFiles(OUTLINERS, realFiles(['wild'])),
    targets: [speedOver('resvg-js', 1)],
  };
}
