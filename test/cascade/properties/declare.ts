import type { Longhand, Shorthand } from '../../../src/cascade/properties/property.js';
import { findShorthand } from '../../../src/cascade/properties/shorthands.js';
import { findLonghand, PROPERTIES } from '../../../src/cascade/properties/table.js';
import { parseValue } from '../../../src/sac/parse-value.js';
import { BLACK } from '../../../src/values/color/color.js';
import { fontUnits } from '../../../src/values/font/metrics.js';
import { adjustFontSizeForFamily } from '../../../src/values/font/size.js';
import { ValueReader } from '../../../src/values/value-reader.js';
import type { ComputeContext, ParseContext, UseContext } from '../../../src/values/value-type.js';

const FAMILY = PROPERTIES['font-family'];
const SIZE = PROPERTIES['font-size'];
const WINDOW = { width: 480, height: 360 };

export function computeContext(fontSize = SIZE.initial.pixels): ComputeContext {
  const [font, rootFont] = [fontSize, SIZE.initial.pixels].map((size) =>
    fontUnits(size, FAMILY.initial, 400, 'normal'),
  );
  return { font, rootFont, window: WINDOW, colorScheme: 'light' };
}

export function useContext(fontSize = SIZE.initial.pixels): UseContext {
  return { currentColor: BLACK, fontSize, viewport: WINDOW, transformBox: WINDOW };
}

export function readerOf(text: string, mode: ParseContext['mode'] = 'standard'): ValueReader {
  return new ValueReader(parseValue(text) ?? null, { mode, baseUrl: undefined });
}

/** The style of an element with one declaration, whose parent has the initial style. */
export class Declared {
  private readonly values = new Map<Longhand, unknown>();

  constructor(specified: ReadonlyMap<Longhand, unknown>) {
    for (const [longhand, value] of [...specified].sort(([a], [b]) => a.id - b.id)) {
      if (value === undefined) continue;
      const context = computeContext(this.fontSize);
      this.values.set(longhand, longhand.type.compute(value, context, longhand.initial));
    }
    const size = adjustFontSizeForFamily(
      this.computed(SIZE),
      this.computed(FAMILY),
      FAMILY.initial,
    );
    this.values.set(SIZE, size);
  }

  print(property: Longhand | Shorthand): string {
    if ('id' in property)
      return property.type.print(this.computed(property), useContext(this.fontSize));
    const { longhands } = property;
    return property.print(
      longhands.map((longhand) => this.print(longhand)),
      longhands.map((longhand) => this.computed(longhand)),
    );
  }

  use(longhand: Longhand): unknown {
    return longhand.type.use(this.computed(longhand), useContext(this.fontSize));
  }

  private get fontSize(): number {
    return this.computed(SIZE).pixels;
  }

  private computed<Computed>(longhand: Longhand<unknown, Computed>): Computed {
    return (this.values.get(longhand) as Computed | undefined) ?? longhand.initial;
  }
}

export function propertyNamed(name: string): Longhand | Shorthand {
  const property = findLonghand(name) ?? findShorthand(name);
  if (property === undefined) throw new Error(`${name} is not in the table`);
  return property;
}

export function declare(
  name: string,
  text: string,
  mode: ParseContext['mode'] = 'standard',
): Declared | undefined {
  const property = propertyNamed(name);
  const reader = readerOf(text, mode);
  if ('id' in property) {
    const value = reader.parseAll(property.type);
    return value === undefined ? undefined : new Declared(new Map([[property, value]]));
  }
  const values = reader.parseAll(property);
  return values && new Declared(new Map(property.longhands.map((each, i) => [each, values[i]])));
}
