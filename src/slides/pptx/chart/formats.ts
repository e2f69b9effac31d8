/** The paints and fonts of a chart, with the automatic ones of its style: ECMA-376 part 1, 21.2.2.227. */
import { toHex, type Rgba } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { ChartFont, ChartLine, ChartLook, ChartPaint } from '../../charts/model.js';
import { angleAt, flagAt, lengthAt, numberAt, stringAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import type { PackagePart } from '../package.js';
import { fillColorOf, fillIn } from '../shapes/fills.js';
import { readLine } from '../shapes/lines.js';
import { paintOfFill } from '../shapes/paints.js';
import type { PptxSource } from '../source.js';
import { numberIn } from './values.js';

/** The element with the `c:spPr` or `c:txPr` of a part, and those that it follows, the nearest first. */
export type ChartOwners = readonly (XmlElement | undefined)[];

const POINT = 96 / 72;
const GAMMA = 2.3;
const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };
const ACCENTS = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}`);
/** The tints of the first column of styles, which is grey. */
const GREYS = [0.885, 0.55, 0.78, 0.925, 0.7, 0.3];
const FIRST_DARK_STYLE = 41;

/** Towards black for an amount below 0 and towards white for one above, in linear light. */
function lightened(color: Rgba, amount: number): Rgba {
  const [red, green, blue] = [color.red, color.green, color.blue].map((channel) => {
    const light = (channel / 255) ** GAMMA;
    const changed = amount < 0 ? light * (1 + amount) : 1 - (1 - light) * (1 - amount);
    return Math.round(255 * changed ** (1 / GAMMA));
  });
  return { ...color, red, green, blue };
}

function paintOf(color: Rgba): ChartPaint {
  return { color: toHex(color), alpha: color.alpha };
}

export class ChartFormats {
  readonly #source: PptxSource;
  readonly #part: PackagePart;
  readonly #style: number;

  constructor(source: PptxSource, part: PackagePart) {
    this.#source = source;
    this.#part = part;
    this.#style = clamp(Math.round(numberIn(part.root, 'c:style') ?? 2), 1, 48);
  }

  /** The colours go round, from a darker round to a lighter one. */
  seriesPaint(index: number, count: number): ChartPaint {
    const column = (this.#style - 1) % 8;
    const names = column === 1 ? ACCENTS : [`accent${column - 1}`];
    const colors =
      column === 0
        ? GREYS.map((tint) => lightened(this.#color('dk1'), 1 - tint))
        : names.map((name) => this.#color(name));
    const roundOf = (at: number): number => Math.floor(at / colors.length);
    const amount = ((roundOf(index) + 1) / (roundOf(Math.max(index, count - 1)) + 2)) * 1.4 - 0.7;
    return paintOf(lightened(colors[index % colors.length], amount));
  }

  /** The line of a series where the file gives none. Later rows of styles have wider ones. */
  seriesLine(paint: ChartPaint): ChartLine {
    const factor = this.#style <= 8 ? 3 : this.#style > 24 && this.#style <= 32 ? 7 : 5;
    return { ...paint, width: factor * this.#thinWidth, dashes: [] };
  }

  /** The line of an axis or a grid where the file gives none. */
  ruleLine(tint = 0.75): ChartLine {
    const paint = paintOf(lightened(this.#color('tx1'), 1 - tint));
    return { ...paint, width: this.#thinWidth, dashes: [] };
  }

  /** Only the last two rows of styles paint the chart and its plot. */
  get backdrops(): { readonly chart?: ChartLook; readonly wall?: ChartLook } {
    if (this.#style <= 32) return {};
    const dark = this.#color('dk1');
    if (this.#style < FIRST_DARK_STYLE) return { wall: { fill: paintOf(lightened(dark, 0.8)) } };
    return { chart: { fill: paintOf(dark) }, wall: { fill: paintOf(lightened(dark, 0.05)) } };
  }

  look(owners: ChartOwners, automatic: ChartLook = {}): ChartLook {
    return { fill: this.fill(owners, automatic.fill), line: this.line(owners, automatic.line) };
  }

  fill(owners: ChartOwners, automatic?: ChartPaint): ChartPaint | undefined {
    const fill = owners.map((owner) => fillIn(find(owner, 'c:spPr'), this.#part)).find(Boolean);
    if (fill === undefined || fill.xml.localName === 'blipFill') return automatic;
    const color = fillColorOf(fill, this.#source.page);
    const named = paintOfFill(fill, this.#source);
    if (color && named?.kind === 'gradient')
      return { ...paintOf(color), alpha: 1, gradient: named };
    return color && paintOf(color);
  }

  line(owners: ChartOwners, automatic?: ChartLine): ChartLine | undefined {
    const lines = owners.flatMap((owner) => find(owner, 'c:spPr', 'a:ln') ?? []);
    const layers = lines.map((xml) => ({ xml, part: this.#part }));
    const { fill, color, width, dashes } = readLine(layers, this.#source.page);
    const paint = fill ? color && paintOf(color) : automatic;
    const hasWidth = lines.some((line) => line.hasAttribute('w'));
    return paint && { ...paint, width: hasWidth ? width : (automatic?.width ?? width), dashes };
  }

  /** A title is bold, and `scale` times as large as the chart's other text, or else `points` large. */
  font(
    owners: ChartOwners,
    title?: { readonly points: number; readonly scale: number },
  ): ChartFont {
    const { page } = this.#source;
    const bodies = owners.flatMap((owner) => [
      find(owner, 'c:tx', 'c:rich'),
      find(owner, 'c:txPr'),
    ]);
    const propertiesOf = (body: XmlElement | undefined): ChartOwners => [
      find(
        findAll(body, 'a:p')
          .map((each) => find(each, 'a:r'))
          .find(Boolean),
        'a:rPr',
      ),
      find(body, 'a:p', 'a:pPr', 'a:defRPr'),
    ];
    const [own, common] = [
      bodies.flatMap(propertiesOf),
      propertiesOf(find(this.#part.root, 'c:txPr')),
    ];
    const nearest = <Value>(
      read: (properties: XmlElement | undefined) => Value | undefined,
      layers: ChartOwners = [...own, ...common],
    ): Value | undefined => layers.map(read).find((value) => value !== undefined);
    const [ownSize, commonSize] = [own, common].map((layers) =>
      nearest((each) => numberAt(each, 'sz'), layers),
    );
    const size =
      ownSize ?? (commonSize ? commonSize * (title?.scale ?? 1) : 100 * (title?.points ?? 10));
    const typeface = nearest((each) => stringAt(find(each, 'a:latin'), 'typeface')) ?? '+mn-lt';
    const color = nearest((each) => fillColorOf(fillIn(each, this.#part), page));
    const rotation = nearest((body) => angleAt(find(body, 'a:bodyPr'), 'rot'), bodies);
    return {
      family: page.theme.family(typeface) ?? 'Arial',
      size: clamp(size / 100, 1, 4000) * POINT,
      isBold: nearest((each) => flagAt(each, 'b')) ?? title !== undefined,
      isItalic: nearest((each) => flagAt(each, 'i')) ?? false,
      color: toHex(color ?? this.#color(this.#style < FIRST_DARK_STYLE ? 'tx1' : 'lt1')),
      // Office writes an angle far beyond a right one for "automatic".
      rotation: Math.abs(rotation ?? Infinity) <= 90 ? rotation : undefined,
    };
  }

  get #thinWidth(): number {
    return Math.max(0, lengthAt(this.#source.page.theme.lineStyle(1), 'w') ?? 0) || 1;
  }

  #color(name: string): Rgba {
    return this.#source.page.schemeColor(name) ?? BLACK;
  }
}
