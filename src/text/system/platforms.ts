/** Where each kind of system keeps its fonts, and which of them Chromium starts with there. */

import { nodePath, type HostFacts } from '../../core/platform.js';

export interface FontPlatform {
  readonly folders: readonly string[];
  readonly cacheFolder: string | undefined;
  /** The families for each generic one, the best first. */
  readonly generics: Readonly<Record<string, readonly string[] | undefined>>;
  /** Where there is no fontconfig, the families for missing characters, by language and for all. */
  readonly fallbacks: Readonly<Record<string, readonly string[] | undefined>>;
  readonly mayHaveFontconfig: boolean;
}

function below(folder: string | undefined, name: string): string[] {
  return folder ? [nodePath().join(folder, name)] : [];
}

export function fontPlatformOf({ platform, env }: HostFacts): FontPlatform {
  if (platform === 'darwin') return macOs(env);
  return platform === 'win32' ? windows(env) : freeSystem(env);
}

function macOs({ HOME }: HostFacts['env']): FontPlatform {
  return {
    folders: [
      ...below(HOME, 'Library/Fonts'),
      '/Library/Fonts',
      '/System/Library/Fonts',
      // The fonts that macOS downloads, PingFang among them. The number grows with its versions.
      ...[6, 7, 8].map((n) => `/System/Library/AssetsV2/com_apple_MobileAsset_Font${n}`),
    ],
    cacheFolder: below(HOME, 'Library/Caches/saccade').at(0),
    generics: {
      serif: ['Times'],
      'sans-serif': ['Helvetica'],
      monospace: ['Menlo', 'Courier'],
      cursive: ['Apple Chancery'],
      fantasy: ['Papyrus'],
      'system-ui': ['.SF NS', 'System Font', 'Helvetica Neue'],
      BlinkMacSystemFont: ['.SF NS', 'System Font', 'Helvetica Neue'],
      math: ['STIX Two Math'],
    },
    fallbacks: {
      ja: ['Hiragino Sans', 'Hiragino Kaku Gothic ProN'],
      ko: ['Apple SD Gothic Neo'],
      'zh-tw': ['PingFang TC', 'Heiti TC'],
      'zh-hk': ['PingFang HK', 'Heiti TC'],
      all: [
        'Helvetica',
        'Lucida Grande',
        'Geeza Pro',
        'PingFang SC',
        'Hiragino Sans GB',
        'Apple SD Gothic Neo',
        'Apple Symbols',
        'Apple Color Emoji',
      ],
    },
    mayHaveFontconfig: false,
  };
}

function windows({ WINDIR, SystemRoot, LOCALAPPDATA }: HostFacts['env']): FontPlatform {
  return {
    folders: [
      ...below(WINDIR || SystemRoot || 'C:\\Windows', 'Fonts'),
      ...below(LOCALAPPDATA, 'Microsoft/Windows/Fonts'),
    ],
    cacheFolder: below(LOCALAPPDATA, 'saccade/Cache').at(0),
    generics: {
      serif: ['Times New Roman'],
      'sans-serif': ['Arial'],
      monospace: ['Consolas', 'Courier New'],
      cursive: ['Comic Sans MS'],
      fantasy: ['Impact'],
      'system-ui': ['Segoe UI'],
      math: ['Cambria Math'],
    },
    fallbacks: {
      ja: ['Yu Gothic', 'Meiryo', 'MS PGothic'],
      ko: ['Malgun Gothic'],
      'zh-tw': ['Microsoft JhengHei'],
      'zh-hk': ['Microsoft JhengHei'],
      all: [
        'Segoe UI',
        'Tahoma',
        'Microsoft YaHei',
        'Malgun Gothic',
        'Nirmala UI',
        'Segoe UI Symbol',
        'Segoe UI Emoji',
        'Cambria Math',
      ],
    },
    mayHaveFontconfig: false,
  };
}

/** The names after the first serve where fontconfig does not answer to the generic name. */
function freeSystem({ HOME, XDG_CACHE_HOME, XDG_DATA_HOME }: HostFacts['env']): FontPlatform {
  return {
    folders: [
      '/usr/share/fonts',
      '/usr/local/share/fonts',
      ...(XDG_DATA_HOME ? below(XDG_DATA_HOME, 'fonts') : below(HOME, '.local/share/fonts')),
      ...below(HOME, '.fonts'),
    ],
    cacheFolder: below(XDG_CACHE_HOME || below(HOME, '.cache').at(0), 'saccade').at(0),
    generics: {
      serif: ['Times New Roman', 'serif', 'Noto Serif', 'DejaVu Serif'],
      'sans-serif': ['Arial', 'sans', 'Noto Sans', 'DejaVu Sans'],
      monospace: ['monospace', 'Noto Sans Mono', 'DejaVu Sans Mono', 'Courier New'],
      cursive: ['Comic Sans MS', 'cursive'],
      fantasy: ['Impact', 'fantasy'],
      'system-ui': ['sans', 'Noto Sans', 'DejaVu Sans', 'Arial'],
      math: ['Latin Modern Math', 'math'],
    },
    fallbacks: {
      ja: ['Noto Sans CJK JP'],
      ko: ['Noto Sans CJK KR'],
      'zh-tw': ['Noto Sans CJK TC'],
      'zh-hk': ['Noto Sans CJK HK'],
      all: ['Noto Sans', 'DejaVu Sans', 'Noto Sans CJK SC'],
    },
    mayHaveFontconfig: true,
  };
}
