/** Automatic and default colours and fonts are spelled nowhere, so replacing one gives its elements a style. */
import { obtain } from '../../../core/maps.js';
import type { XmlDocument } from '../../../xml/tree.js';
import { descendantsOf, type DeckElement } from '../../deck/element.js';
import { holdsParagraphs } from '../../restyle/facet.js';
import type { Mention } from '../../restyle/mentions.js';
import { statedColorOf } from '../automatic-color.js';
import { ownFillOf } from '../fills.js';
import type { PropertyGroup } from '../formatting.js';
import { odfSourceOf, type OdfSource } from '../source.js';
import { firstFamily } from '../text/run.js';
import type { OdfFacet } from './facet.js';
import { ownSlotOf, restyle } from './own-style.js';
import { StyleEditor } from './style-editor.js';
import { NO_OTHER_COLOR } from './text-facets.js';
import { restyleSpans } from './text.js';
import type { Settings } from './values.js';

export class ImpliedValues {
  readonly mentions: Mention[] = [];
  readonly #root: DeckElement;
  readonly #changes = new Map<OdfSource, Map<OdfFacet, Settings>>();

  constructor(root: DeckElement) {
    this.#root = root;
    for (const element of descendantsOf(root)) {
      const source = odfSourceOf(element);
      if (source.type === 'span') this.#noteText(source, element.hasAttribute('href'));
      else if (source.type === 'shape' || source.type === 'image') this.#notePaints(source);
      else if (source.type === 'master' && ownFillOf(source) === undefined) {
        this.#note(source, 'color', '#ffffff', 'drawing-page', (hex) => ({
          'draw:fill': 'solid',
          'draw:fill-color': hex,
        }));
      }
    }
  }

  /** New styles are copies of old ones, so this comes after those are edited. */
  write(): Set<XmlDocument> {
    const editor = new StyleEditor(odfSourceOf(this.#root).odf);
    const spans = new Map([...this.#changes].filter(([{ type }]) => type === 'span'));
    for (const [source, changes] of this.#changes) {
      if (!spans.has(source)) restyle(editor, source, ownSlotOf(source), changes);
    }
    restyleSpans(editor, spans);
    return editor.changedDocuments;
  }

  #noteText(source: OdfSource, isLink: boolean): void {
    const style = source.textStyle();
    const automatic = statedColorOf(source) === undefined ? style.get('color') : undefined;
    const color = (isLink ? source.runFormat().linkColor : undefined) ?? automatic;
    this.#note(source, 'color', color, 'text', (hex) => ({ 'fo:color': hex, ...NO_OTHER_COLOR }));
    const face = source.styles.find('style:font-face', source.property('text', 'style:font-name'));
    if (face !== undefined || source.property('text', 'fo:font-family') !== undefined) return;
    this.#note(source, 'font', firstFamily(style.get('font-family')), 'text', (family) => ({
      'fo:font-family': `'${family}'`,
      'style:font-name': null,
    }));
  }

  #notePaints(source: OdfSource): void {
    const style = source.boxStyle();
    for (const [property, name] of [
      ['fill', 'draw:fill-color'],
      ['stroke', 'svg:stroke-color'],
    ]) {
      const color = style.get(property);
      if (!color?.startsWith('#') || source.property('graphic', name) !== undefined) continue;
      this.#note(source, 'color', color, 'graphic', (hex) => ({ [name]: hex }));
    }
  }

  #note(
    source: OdfSource,
    kind: Mention['kind'],
    value: string | undefined,
    group: PropertyGroup,
    settingsOf: (value: string) => Settings,
  ): void {
    if (value === undefined) return;
    const replace = (replacement: string): void => {
      const settings = settingsOf(replacement);
      const facet: OdfFacet = {
        group,
        properties: [],
        isHeldBy: holdsParagraphs,
        encode: () => settings,
      };
      obtain(this.#changes, source, () => new Map()).set(facet, settings);
    };
    this.mentions.push({ kind, value, replace });
  }
}
