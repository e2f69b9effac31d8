import { PROPERTIES } from '../../cascade/properties/table.js';
import { walk, type StyleNode } from '../../cascade/tree/style-node.js';
import { quote } from '../../core/diagnostics.js';
import { asciiLowerCase } from '../../core/text.js';
import { inflateBox } from '../../geometry/box.js';
import type { DocumentFonts } from '../../layout/fonts/document-fonts.js';
import type { TextLayout } from '../../layout/text/layout.js';
import { BoxRuler, type Measurement } from '../../svg/bounding-box.js';
import { declaredFonts } from '../../svg/font-sources.js';
import { contentOf } from '../../svg/text-content.js';
import type { Fonts } from '../../text/fonts.js';
import type { MissingGlyphWatch } from '../../text/missing-glyphs.js';
import type { ShapedText } from '../../text/shaped-text.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Job, SvgNode } from '../job.js';
import type { FlattenOptions } from '../options.js';
import { enclosingText } from './characters.js';
import type { GlyphWriter } from './glyphs.js';

/** The code of the one diagnostic that is advice, and no fault of the result. */
export const EMBEDDED_FONT = 'embedded-font';

export const NO_GLYPHS = {
  code: 'not-outlined',
  message: 'text stays text, since there is no font to take its outlines from',
};

export function outlinesAdvice(family: string): string {
  return (
    `text is set in the document's own font ${quote(family)}, which few renderers but ` +
    'browsers load; --text outlines keeps its look in all'
  );
}

/** What one call of `flatten` knows of fonts and text. It costs nothing until text asks for it. */
export class Lettering {
  readonly loaded: Fonts | undefined;
  readonly writesOutlines: boolean;
  readonly #job: Job;
  readonly #host: Lettering | undefined;
  readonly #keptFamilies = new Set<string>();
  #fonts: DocumentFonts | undefined;
  #glyphs: GlyphWriter | undefined;
  #ruler: BoxRuler | undefined;
  #missingGlyphs: MissingGlyphWatch | undefined;
  #embeddedFamilies: ReadonlySet<string> | undefined;
  #hasAdvised = false;

  constructor(job: Job, { fonts, text }: FlattenOptions, host?: Lettering) {
    this.#job = job;
    this.#host = host;
    this.loaded = fonts;
    this.writesOutlines = text === 'outlines';
  }

  get fonts(): DocumentFonts {
    const { doc, report } = this.#job;
    const { DocumentFonts } = this.#job.layoutSteps();
    return (this.#fonts ??= new DocumentFonts(doc, this.loaded, report, this.#host?.fonts.work));
  }

  get glyphs(): GlyphWriter {
    if (this.#glyphs !== undefined) return this.#glyphs;
    const { doc, definitions, output } = this.#job;
    const { commonWords, GlyphWriter } = this.#job.layoutSteps();
    const wholeWords = this.writesOutlines ? commonWords(doc.styledTree.nodes) : undefined;
    return (this.#glyphs = new GlyphWriter(definitions, output, wholeWords));
  }

  /** Measures text too, if there are fonts. */
  get ruler(): BoxRuler {
    return (this.#ruler ??= new BoxRuler(this.loaded && ((node) => this.#measure(node))));
  }

  /** The definitions of the glyphs that have been written, if any have. */
  takeGlyphs(): XmlElement[] {
    return this.#glyphs?.takeDefinitions() ?? [];
  }

  /** The layout of a `<text>` that is to become outlines. Undefined for one that stays text. */
  layoutToOutline(text: SvgNode): TextLayout | undefined {
    if (!this.writesOutlines) return undefined;
    const layout = this.#job.layoutSteps().layOutText(text, this.fonts);
    const lines = layout.fragments.map(({ fragment }) => fragment.shaped);
    return this.canOutline(lines, text) ? layout : undefined;
  }

  /** False for want of any font. That is reported, and so is a character that no font has. */
  canOutline(lines: readonly ShapedText[], node: StyleNode): boolean {
    const { hasAllGlyphs, MissingGlyphWatch } = this.#job.layoutSteps();
    if (!lines.every(hasAllGlyphs)) {
      this.#job.report({ ...NO_GLYPHS, ...node.tree.locate(node) });
      return false;
    }
    this.#missingGlyphs ??= new MissingGlyphWatch(this.#job.report);
    this.#missingGlyphs.check(lines, () => node.tree.locate(node));
    return true;
  }

  /** Notes the fonts of a `<text>` or a `<foreignObject>` whose characters stay in the result. */
  keep(holder: SvgNode): void {
    if (this.writesOutlines) {
      walk(holder, (node) => familiesIn(node).forEach((name) => this.#keptFamilies.add(name)));
    } else if (this.#job.isHeard && !this.#hasAdvised && this.#job.doc.fontFaces.length > 0) {
      walk(holder, (node) => this.#adviseOn(node));
    }
  }

  /** Whether the result must still declare a family. Ask once all text is written. */
  needs(family: string): boolean {
    return !this.writesOutlines || this.#keptFamilies.has(asciiLowerCase(family));
  }

  #adviseOn(node: SvgNode): void {
    const embedded = (this.#embeddedFamilies ??= new Set(
      declaredFonts(this.#job.doc.styledTree)
        .filter(
          (font) => font.node === undefined && /url\(/i.test(font.descriptors.get('src') ?? ''),
        )
        .map(({ family }) => asciiLowerCase(family)),
    ));
    const family = node.style
      .computed(PROPERTIES['font-family'])
      .find(({ name, generic }) => generic || embedded.has(asciiLowerCase(name)));
    if (this.#hasAdvised || family === undefined || family.generic || !hasWords(node)) return;
    this.#hasAdvised = true;
    const message = outlinesAdvice(family.name);
    this.#job.report({ code: EMBEDDED_FONT, message, ...node.tree.locate(node) });
  }

  /** A span measures its whole text. Chromium adds the full width of a stroke on each side. */
  #measure(node: StyleNode): Measurement {
    const { cellsBoxOf, layOutText } = this.#job.layoutSteps();
    const text = enclosingText(node);
    const cells = text && cellsBoxOf(layOutText(text, this.fonts));
    if (text === undefined || cells === undefined) return 'empty';
    const reach = text.style.get('stroke').kind === 'none' ? 0 : text.style.get('stroke-width');
    return { 'fill-box': cells, 'stroke-box': inflateBox(cells, reach) };
  }
}

function familiesIn({ style }: SvgNode): string[] {
  return style.computed(PROPERTIES['font-family']).map(({ name }) => asciiLowerCase(name));
}

function hasWords(node: SvgNode): boolean {
  return contentOf(node).some((part) => typeof part === 'string' && part.trim() !== '');
}
