import type { Size } from '../../geometry/box.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import type {
  Comparison,
  FeatureTest,
  MediaCondition,
  MediaQuery,
  RangeTest,
  SACMediaList,
} from '../../sac/queries.js';
import { LENGTH } from '../../values/length.js';
import { INTEGER, NON_NEGATIVE_NUMBER, RESOLUTION } from '../../values/numeric.js';
import { ValueReader, type Read } from '../../values/value-reader.js';
import type { ColorScheme, ComputeContext, ValueType } from '../../values/value-type.js';
import { combineTruths, truthOf, type Truth } from '../conditions/truth.js';

export interface Device {
  /** The media type, in lower case. */
  readonly media: string;
  readonly window: Size;
  readonly preferredScheme: ColorScheme;
  /** The initial font and the window, which lengths in queries measure. */
  readonly units: ComputeContext;
}

interface RangeFeature {
  readonly actual: (device: Device) => number;
  readonly read: (reader: ValueReader, device: Device) => number | undefined;
  /** Chromium compares lengths as precisely as it lays out. */
  readonly tolerance?: number;
}

function reading<Specified>(type: ValueType<Specified, number, unknown>): RangeFeature['read'] {
  return (reader, { units }) => {
    const specified = reader.attempt(type);
    return specified === undefined ? undefined : type.compute(specified, units, 0);
  };
}

const readInteger = reading(INTEGER);
const readTerm = reading(NON_NEGATIVE_NUMBER);

function readRatio(reader: ValueReader, device: Device): number | undefined {
  const numerator = readTerm(reader, device);
  const denominator = reader.slash() ? readTerm(reader, device) : 1;
  if (numerator === undefined || denominator === undefined) return undefined;
  return denominator === 0 ? Infinity : numerator / denominator;
}

const side = (name: keyof Size): RangeFeature => ({
  actual: ({ window }) => window[name],
  read: reading(LENGTH),
  tolerance: 1 / 64,
});

const ASPECT_RATIO: RangeFeature = {
  actual: ({ window }) => window.width / window.height,
  read: readRatio,
  tolerance: 1e-9,
};

const RANGE_FEATURES = new Map<string, RangeFeature>([
  ['width', side('width')],
  ['height', side('height')],
  ['device-width', side('width')],
  ['device-height', side('height')],
  ['aspect-ratio', ASPECT_RATIO],
  ['device-aspect-ratio', ASPECT_RATIO],
  ['resolution', { actual: () => 1, read: reading(RESOLUTION), tolerance: 0.005 }],
  ['-webkit-device-pixel-ratio', { actual: () => 1, read: readTerm }],
  ['-webkit-transform-3d', { actual: () => 1, read: readInteger }],
  ['color', { actual: () => 8, read: readInteger }],
  ['color-index', { actual: () => 0, read: readInteger }],
  ['monochrome', { actual: () => 0, read: readInteger }],
  ['grid', { actual: () => 0, read: readInteger }],
  ['horizontal-viewport-segments', { actual: () => 1, read: readInteger }],
  ['vertical-viewport-segments', { actual: () => 1, read: readInteger }],
]);

/** Each feature's keywords. The first holds, on a desktop screen, unless `actualKeyword` says so. */
const KEYWORD_FEATURES = new Map<string, readonly string[]>([
  ['orientation', ['landscape', 'portrait']],
  ['prefers-color-scheme', ['light', 'dark']],
  ['prefers-contrast', ['no-preference', 'more', 'less', 'custom']],
  ['prefers-reduced-motion', ['no-preference', 'reduce']],
  ['prefers-reduced-transparency', ['no-preference', 'reduce']],
  ['forced-colors', ['none', 'active']],
  ['hover', ['hover', 'none']],
  ['any-hover', ['hover', 'none']],
  ['pointer', ['fine', 'coarse', 'none']],
  ['any-pointer', ['fine', 'coarse', 'none']],
  ['color-gamut', ['srgb', 'p3', 'rec2020']],
  ['dynamic-range', ['standard', 'high']],
  ['scan', ['progressive', 'interlace']],
  ['update', ['fast', 'slow', 'none']],
  ['overflow-block', ['scroll', 'paged', 'none']],
  ['overflow-inline', ['scroll', 'none']],
  ['scripting', ['enabled', 'initial-only', 'none']],
  ['device-posture', ['continuous', 'folded']],
  ['display-mode', ['browser', 'fullscreen', 'minimal-ui', 'picture-in-picture', 'standalone']],
]);

function actualKeyword(
  name: string,
  { window, preferredScheme, media }: Device,
): string | undefined {
  if (name === 'orientation') return window.width > window.height ? 'landscape' : 'portrait';
  if (name === 'prefers-color-scheme') return preferredScheme;
  if (name === 'scan' && media !== 'tv') return 'none';
  if (name === 'overflow-block' && media === 'print') return 'paged';
  if ((name === 'update' || name === 'overflow-inline') && media === 'print') return 'none';
  return undefined;
}

/** https://drafts.csswg.org/mediaqueries-4/#evaluating */
export function matchesMedia(media: SACMediaList, device: Device): boolean {
  return media.queries.some((query) => matchesQuery(query, device));
}

function matchesQuery({ modifier, type, condition }: MediaQuery, device: Device): boolean {
  const isType = type === 'all' || type === device.media;
  const truth = isType && (condition === null || matchesMediaCondition(condition, device));
  return truth === (modifier !== 'not');
}

export function matchesMediaCondition(condition: MediaCondition, device: Device): Truth {
  return truthOf<FeatureTest | RangeTest>(condition, (test) => {
    if (test.type === 'feature') return evaluateFeature(test, device);
    const truths = test.comparisons.map((each) => compare(test.name, each, device));
    return truths.includes(undefined) ? undefined : combineTruths(truths, false);
  });
}

function evaluateFeature({ name, value }: FeatureTest, device: Device): Truth {
  const keywords = KEYWORD_FEATURES.get(name);
  if (keywords !== undefined) {
    const actual = actualKeyword(name, device) ?? keywords[0];
    if (value === null) return actual !== 'none' && actual !== 'no-preference';
    const wanted = readWhole(value, (reader) => reader.keywordOf(keywords));
    return wanted === undefined ? undefined : wanted === actual;
  }
  if (value === null) {
    const feature = RANGE_FEATURES.get(name);
    return feature && feature.actual(device) !== 0;
  }
  const [, vendor = '', bound, rest] = /^(-webkit-)?(?:(min|max)-)?([^]*)$/.exec(name) ?? [];
  const operator = bound === 'min' ? '>=' : bound === 'max' ? '<=' : '=';
  return compare(vendor + rest, { operator, value }, device);
}

function compare(name: string, { operator, value }: Comparison, device: Device): Truth {
  const feature = RANGE_FEATURES.get(name);
  const wanted = feature && readWhole(value, (reader) => feature.read(reader, device));
  if (feature === undefined || wanted === undefined) return undefined;
  const difference = feature.actual(device) - wanted;
  if (operator.endsWith('=') && Math.abs(difference) <= (feature.tolerance ?? 0)) return true;
  return operator.startsWith('<') ? difference < 0 : operator.startsWith('>') && difference > 0;
}

function readWhole<T>(value: LexicalUnit, read: Read<T>): T | undefined {
  return new ValueReader(value, { mode: 'standard', baseUrl: undefined }).parseAll(read);
}
