/** Reads fontconfig's settings: https://fontconfig.pages.freedesktop.org/fontconfig/fontconfig-user.html */

import { fileSystem, nodePath, type HostFacts } from '../../core/platform.js';
import { familyRuleOf, type ConfigElement, type FamilyRule } from './fontconfig-rules.js';

export interface Fontconfig {
  readonly folders: string[];
  readonly rules: FamilyRule[];
  /** The globs of files that are left out, unless they are accepted too. */
  readonly rejected: string[];
  readonly accepted: string[];
}

const CONFIG_FOLDERS = ['/etc/fonts', '/usr/local/etc/fonts'];

/** The XML parser lies above this layer, and these files need only tags and text. */
const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([\w-]+)([^<>]*)>([^<]*)/g;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Undefined on a system without fontconfig. */
export function readFontconfig({ env }: HostFacts): Fontconfig | undefined {
  const path = nodePath();
  const config: Fontconfig = { folders: [], rules: [], rejected: [], accepted: [] };
  const searched = [...(env.FONTCONFIG_PATH?.split(':') ?? []), ...CONFIG_FOLDERS];
  const locate = (name: string | undefined): string | undefined =>
    name && searched.map((at) => path.resolve(at, name)).find(fileSystem().existsSync);
  const seen = new Set<string>();

  const inHome = (name: string): string | undefined => env.HOME && path.join(env.HOME, name);
  const expand = (name: string, prefix: string, from: string, xdg?: string): string | undefined => {
    if (prefix === 'xdg') return xdg && path.join(xdg, name);
    if (name.startsWith('~')) return inHome(name.slice(1));
    return prefix === 'relative' ? path.resolve(path.dirname(from), name) : name;
  };

  const apply = (element: ConfigElement, from: string): void => {
    const { name, text, children } = element;
    if (name === 'dir') {
      const xdg = env.XDG_DATA_HOME || inHome('.local/share');
      const folder = expand(text, element.attribute('prefix') ?? '', from, xdg);
      if (folder) config.folders.push(path.resolve(folder));
    } else if (name === 'include') {
      const xdg = env.XDG_CONFIG_HOME || inHome('.config');
      include(locate(expand(text, element.attribute('prefix') ?? '', from, xdg)));
    } else if (name === 'reset-dirs') {
      config.folders.length = 0;
    } else if (name === 'selectfont') {
      for (const list of children) {
        const globs = list.children.filter((child) => child.name === 'glob');
        config[list.name === 'rejectfont' ? 'rejected' : 'accepted'].push(
          ...globs.map((glob) => glob.text),
        );
      }
    } else {
      const rule = familyRuleOf(element);
      if (rule !== undefined) config.rules.push(rule);
    }
  };

  const include = (file: string | undefined): void => {
    if (!file || seen.has(file)) return;
    seen.add(file);
    try {
      const stats = fileSystem().statSync(file);
      if (stats.isFile()) {
        for (const element of parse(fileSystem().readFileSync(file, 'utf8'))) apply(element, file);
      } else {
        const names = fileSystem()
          .readdirSync(file)
          .filter((name) => /^\d.*\.conf$/.test(name));
        for (const name of names.sort()) include(path.join(file, name));
      }
    } catch {
      // Like fontconfig, go on without a file that cannot be read.
    }
  };

  const first = locate(expand(env.FONTCONFIG_FILE || 'fonts.conf', '', ''));
  include(first);
  return first === undefined ? undefined : config;
}

class ParsedElement implements ConfigElement {
  readonly name: string;
  readonly text: string;
  readonly children: ParsedElement[] = [];
  readonly #attributes: string;

  constructor(name: string, attributes: string, text: string) {
    this.name = name;
    this.#attributes = attributes;
    this.text = text.trim();
    if (text.includes('&'))
      this.text = this.text.replace(/&(\w+);/g, (all, key: string) => ENTITIES[key] ?? all);
  }

  attribute(name: string): string | undefined {
    if (!this.#attributes.includes(name)) return undefined;
    return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(this.#attributes)?.[1];
  }
}

/** The children of the root element. */
function parse(xml: string): readonly ConfigElement[] {
  const top = new ParsedElement('', '', '');
  const open = [top];
  for (let match; (match = MARKUP.exec(xml));) {
    if (match[1] === '/' && open.length > 1) open.pop();
    if (match[1] !== '') continue;
    const element = new ParsedElement(match[2], match[3], match[4]);
    open[open.length - 1].children.push(element);
    if (!match[3].endsWith('/')) open.push(element);
  }
  return top.children.at(0)?.children ?? [];
}

/** Whether `<selectfont>` lets a file be used. */
export function fileFilterOf({ accepted, rejected }: Fontconfig): (path: string) => boolean {
  const [accepts, rejects] = [accepted, rejected].map((globs) => {
    const escaped = globs.map((glob) => glob.replace(/[\\^$.+()[\]{}|]/g, '\\$&'));
    return new RegExp(`^(?:${escaped.join('|').replaceAll('?', '.').replaceAll('*', '.*')})$`);
  });
  return (path) => accepts.test(path) || !rejects.test(path);
}
