import type { FontRequest, FontSet } from '../../canvas/fonts.js';
import { bestFaces } from '../../canvas/fonts/matching.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { quote, type Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { LimitError } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { asciiLowerCase } from '../../core/text.js';
import type { Resource } from '../../input/resources.js';
import type { SvgDocument } from '../../svg/document.js';
import { parseTarget } from '../../svg/href.js';
import { parseSvg } from '../../svg/load.js';
import { fontRequestOf } from './font-request.js';
import { declaredFonts, type DeclaredFont, type FontSource } from './font-sources.js';
import { SvgFont } from './svg-font.js';
import { CanvasTypeface, SvgTypeface, type SvgFace, type Typeface } from './typeface.js';

type Family = FontRequest['families'][number];

const MARKUP_START = /^\s*</;

/** The fonts that a document's text can use: its own, before those of the drawing. */
export class DocumentFonts {
  readonly #svgFaces = new Map<string, SvgFace[]>();
  /** The installed families that `local()` makes a declared family stand for. */
  readonly #locals = new Map<string, string>();
  readonly #fontDocuments = new Map<Resource, SvgDocument | undefined>();
  readonly #svgFonts = new Map<StyleNode, SvgFont>();
  readonly #typefaces = new Map<string, Typeface>();

  constructor(
    readonly fonts: FontSet,
    private readonly report: Reporter,
  ) {}

  /** Adds the fonts that a document declares. One that fails is reported and left out. */
  async load(doc: SvgDocument): Promise<void> {
    for (const font of declaredFonts(doc)) {
      for (const source of font.sources) {
        if (await this.#add(font, source, doc)) break;
      }
    }
  }

  readonly typefaceOf = (node: StyleNode): Typeface => {
    const request = fontRequestOf(node);
    return obtain(this.#typefaces, JSON.stringify(request), () => this.#match(request));
  };

  /** SVG fonts count up to the first other family that exists, which takes what they lack. */
  #match(request: FontRequest): Typeface {
    const families = request.families.map((family) => this.#locals.get(keyOf(family)) ?? family);
    const canvas = (): Typeface => new CanvasTypeface(this.fonts, { ...request, families });
    if (this.#svgFaces.size === 0) return canvas();
    const end = families.findIndex((family) => this.#isCanvasFamily(family));
    const faces = families
      .slice(0, end < 0 ? undefined : end)
      .flatMap((family) => this.#bestSvgFaces(family, request));
    if (faces.length === 0) return canvas();
    return new SvgTypeface(faces, request, end < 0 ? undefined : canvas());
  }

  #isCanvasFamily(family: Family): boolean {
    const key = keyOf(family);
    return key === '' || (!this.#svgFaces.has(key) && this.fonts.has(key));
  }

  #bestSvgFaces(family: Family, request: FontRequest): readonly SvgFace[] {
    const faces = this.#svgFaces.get(keyOf(family)) ?? [];
    const alike = faces.filter((face) => face.isSmallCaps === (request.variant === 'small-caps'));
    return bestFaces(alike.length > 0 ? alike : faces, request);
  }

  async #add(font: DeclaredFont, source: FontSource, doc: SvgDocument): Promise<boolean> {
    if (source.kind === 'element') return this.#addSvgFont(font, source.font);
    if (source.kind === 'local') {
      if (!this.fonts.has(source.name)) return false;
      this.#locals.set(asciiLowerCase(font.declaration.family), source.name);
      return true;
    }
    const { href, base } = source;
    const id = parseTarget(href.replace(/^[^#]*/, ''), undefined)?.id;
    if (href.startsWith('#')) return this.#addSvgFont(font, fontElementIn(doc, id));
    const resource = await doc.resources.loadBytes(href, { base });
    if (resource === undefined) return false;
    const isAdded = MARKUP_START.test(new TextDecoder().decode(resource.bytes.subarray(0, 64)))
      ? this.#addSvgFont(font, fontElementIn(this.#parse(resource, doc), id))
      : this.fonts.addBytes(resource.bytes, font.declaration);
    if (isAdded) return true;
    const message = `${quote(href)} is not a font that can be read`;
    this.report({ code: 'invalid-font', message, uri: doc.uri });
    return false;
  }

  #addSvgFont({ declaration, isSmallCaps }: DeclaredFont, node: StyleNode | undefined): boolean {
    if (node === undefined) return false;
    const { family, weight = [400, 400], style = 'normal', stretch = [100, 100] } = declaration;
    const font = obtain(this.#svgFonts, node, () => new SvgFont(node));
    const face: SvgFace = { ...declaration, weight, style, stretch, font, isSmallCaps };
    obtain(this.#svgFaces, asciiLowerCase(family), () => []).push(face);
    return true;
  }

  #parse(resource: Resource, referrer: SvgDocument): SvgDocument | undefined {
    try {
      const { limits } = referrer.styledTree;
      return obtain(this.#fontDocuments, resource, ({ bytes }) => parseSvg(bytes, { limits }));
    } catch (error) {
      if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
      return undefined;
    }
  }
}

/** Empty for a generic family. */
function keyOf(family: Family): string {
  if (typeof family === 'string') return asciiLowerCase(family);
  return family.generic ? '' : asciiLowerCase(family.name);
}

/** The `<font>` with an id, or else the first. */
function fontElementIn(doc: SvgDocument | undefined, id?: string): StyleNode | undefined {
  const fonts = [...(doc?.styledTree.nodes ?? [])].filter((node) => node.localName === 'font');
  return fonts.find((font) => font.id === id) ?? fonts.at(0);
}
