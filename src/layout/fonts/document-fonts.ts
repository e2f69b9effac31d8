import type { StyleData } from '../../cascade/computed/style-data.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { quote, type Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { LimitError } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import type { Resource } from '../../input/resources.js';
import {
  declaredFonts,
  sourcesOf,
  type DeclaredFont,
  type FaceSource,
} from '../../svg/font-sources.js';
import { parseTarget } from '../../svg/href.js';
import { parseSvg } from '../../svg/load.js';
import type { StyledSource } from '../../svg/styled-source.js';
import { languageOf } from '../../svg/text-content.js';
import type { FaceEntry } from '../../text/face.js';
import { FontSet } from '../../text/font-set.js';
import type { Font } from '../../text/font.js';
import type { Fonts } from '../../text/fonts.js';
import { clampTo } from '../../text/matching.js';
import { TextWork } from '../../text/work.js';
import { readDescriptors } from './descriptors.js';
import { fontRequestOf } from './font-request.js';
import { SvgFace } from './svg-face.js';
import { SvgFont } from './svg-font.js';

type FaceOpener = Pick<FaceEntry, 'open' | 'endsFallback'>;

const MARKUP_START = /^\s*</;

/** The fonts that a document's text can use. One that it declares is read when text first needs it. */
export class DocumentFonts {
  /** What all text and HTML of the document counts against. */
  readonly work: TextWork;
  readonly #document: StyledSource;
  readonly #loaded: Fonts | undefined;
  readonly #report: Reporter;
  readonly #fontDocuments = new Map<Resource, readonly StyleNode[]>();
  readonly #svgFonts = new Map<StyleNode, SvgFont>();
  readonly #byStyle = new WeakMap<StyleData, Map<string | undefined, Font>>();
  #set: FontSet | undefined;

  /** Without `loaded`, widths are estimates, and of the document's own fonts only SVG fonts count. */
  constructor(
    document: StyledSource,
    loaded: Fonts | undefined,
    report: Reporter,
    work = new TextWork(document.styledTree.limits, document.uri),
  ) {
    this.work = work;
    this.#document = document;
    this.#loaded = loaded;
    this.#report = report;
  }

  get set(): FontSet {
    if (this.#set !== undefined) return this.#set;
    const set = (this.#set = new FontSet(this.#loaded, this.#report, this.work));
    for (const font of declaredFonts(this.#document.styledTree)) {
      this.work.spend(1);
      set.declare(this.#entryOf(font));
    }
    return set;
  }

  readonly fontOf = (node: StyleNode): Font =>
    obtain(
      obtain(this.#byStyle, node.data, () => new Map()),
      languageOf(node),
      (language) => this.set.resolve(fontRequestOf(node.style, language)),
    );

  #entryOf(font: DeclaredFont): FaceEntry {
    const { weight, stretch, ...traits } = readDescriptors(font.descriptors);
    let found: FaceOpener | null | undefined;
    const find = (): FaceOpener | null =>
      found === undefined ? (found = this.#find(font)) : found;
    return {
      ...traits,
      family: font.family,
      weight: weight ?? [400, 400],
      stretch: stretch ?? [100, 100],
      get endsFallback() {
        return find()?.endsFallback;
      },
      open: (settings) =>
        find()?.open({
          ...settings,
          weight: weight ? clampTo(weight, settings.weight) : settings.weight,
          stretch: stretch ? clampTo(stretch, settings.stretch) : settings.stretch,
        }),
    };
  }

  #find(font: DeclaredFont): FaceOpener | null {
    for (const source of sourcesOf(font)) {
      this.work.spend(1);
      const opener = this.#read(source, font);
      if (opener !== undefined) return opener;
    }
    return null;
  }

  #read(source: FaceSource, font: DeclaredFont): FaceOpener | undefined {
    if (source.kind === 'element') return this.#svgOpener(font, source.font);
    if (source.kind === 'local') return this.set.local(source.name);
    const { href } = source;
    const { resources, styledTree, uri } = this.#document;
    const id = parseTarget(href.replace(/^[^#]*/, ''), undefined)?.id;
    if (href.startsWith('#')) return this.#svgOpener(font, this.#fontAmong(styledTree.nodes, id));
    if (this.#loaded === undefined) return undefined;
    const resource = resources.bytesAtHand(href, { base: font.baseUrl }, this.#report);
    if (resource === undefined) return undefined;
    const opener = MARKUP_START.test(new TextDecoder().decode(resource.bytes.subarray(0, 64)))
      ? this.#svgOpener(font, this.#fontAmong(this.#nodesOf(resource), id))
      : this.#loaded.read(resource.bytes, this.work);
    const message = `${quote(href)} is not a font that can be read`;
    if (opener === undefined) this.#report({ code: 'invalid-font', message, uri });
    return opener;
  }

  #svgOpener({ family }: DeclaredFont, node: StyleNode | undefined): FaceOpener | undefined {
    if (node === undefined) return undefined;
    const font = obtain(this.#svgFonts, node, () => new SvgFont(node, this.work));
    return { endsFallback: true, open: (settings) => new SvgFace(font, family, settings) };
  }

  #nodesOf(resource: Resource): readonly StyleNode[] {
    return obtain(this.#fontDocuments, resource, ({ bytes }) => {
      try {
        const { nodes } = parseSvg(bytes, { limits: this.#document.styledTree.limits }).styledTree;
        this.work.spend(nodes.length);
        return nodes;
      } catch (error) {
        if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
        return [];
      }
    });
  }

  /** The `<font>` with an id, or else the first. */
  #fontAmong(nodes: readonly StyleNode[], id?: string): StyleNode | undefined {
    this.work.spend(nodes.length, 'comparison');
    const fonts = nodes.filter((node) => node.localName === 'font');
    return fonts.find((font) => font.id === id) ?? fonts.at(0);
  }
}
