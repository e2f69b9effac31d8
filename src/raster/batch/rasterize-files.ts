import { SaccadeError } from '../../core/errors.js';
import type { Wording } from '../../files/failures.js';
import { planJobs } from '../../files/jobs.js';
import { FORMATS, isAnimatedFormat } from '../formats.js';
import {
  checkOptions,
  checkRasterizeOptions,
  FLAG,
  FUNCTION,
  isStrings,
  type Check,
} from '../options.js';
import { runBatch } from './run.js';
import type { RasterizedFile, RasterizeFilesOptions } from './types.js';

const WORDING: Wording = {
  outputFolder: 'an outputFolder',
  nameless: 'use loadSvg and rasterize for it',
  overwrite: 'the option overwrite',
  strict: 'the option strict',
  time: 'the option time',
};

const PATTERNS: Check = [
  (value) => isStrings(value) && !value.includes(''),
  'an array of glob patterns',
];

const CHECKS: Readonly<Partial<Record<keyof RasterizeFilesOptions, Check>>> = {
  outputFolder: [(value) => typeof value === 'string' && value !== '', 'the path of a folder'],
  include: PATTERNS,
  exclude: PATTERNS,
  overwrite: FLAG,
  strict: FLAG,
  threads: [(value) => Number.isInteger(value) && Number(value) > 0, 'a whole number above 0'],
  onProgress: FUNCTION,
};

/**
 * Rasterizes SVG files, and folders of them, to files. An input that fails has an `error` in its
 * result, and the others go on. It needs Node.
 */
export async function rasterizeFiles(
  inputs: string | readonly string[],
  options: RasterizeFilesOptions = {},
): Promise<RasterizedFile[]> {
  const paths = typeof inputs === 'string' ? [inputs] : inputs;
  if (!isStrings(paths)) {
    throw new SaccadeError('invalid-argument', 'rasterizeFiles takes a path or an array of paths');
  }
  checkOptions(options, CHECKS);
  checkRasterizeOptions(options);
  const { outputFolder, threads, onProgress, ...conversion } = options;
  const jobs = planJobs(paths, {
    ...conversion,
    output: outputFolder?.replace(/\/?$/, '/'),
    extension: FORMATS[options.format ?? 'png'].extensions[0],
    frames: isAnimatedFormat(options.format) ? undefined : options.frames,
    otherInputs: [],
    wording: WORDING,
  });
  return runBatch(jobs, { ...conversion, wording: WORDING }, { threads, onProgress });
}
