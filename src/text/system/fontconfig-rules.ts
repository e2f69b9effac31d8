/** The rules by which fontconfig turns one family into a list of families to look for. */

export interface ConfigElement {
  readonly name: string;
  readonly text: string;
  readonly children: readonly ConfigElement[];
  attribute(name: string): string | undefined;
}

interface RuleTest {
  readonly property: string | undefined;
  readonly qualifier: string | undefined;
  readonly comparison: string;
  readonly keys: readonly string[];
}

interface FamilyEdit {
  readonly mode: string;
  readonly binding: string | undefined;
  readonly names: readonly string[];
}

export interface FamilyRule {
  readonly tests: readonly RuleTest[];
  readonly edits: readonly FamilyEdit[];
}

export interface SoughtFamily {
  readonly name: string;
  readonly key: string;
  /** A strong family counts for more than the language, and a weak one for less. */
  readonly isStrong: boolean;
}

const ALIAS_MODES = new Map([
  ['prefer', 'prepend'],
  ['accept', 'append'],
  ['default', 'append_last'],
]);

/** fontconfig ignores case and spaces. */
export function familyKey(name: string): string {
  return name.toLowerCase().replaceAll(' ', '');
}

function textsOf({ children }: ConfigElement, name: string): string[] {
  return children.filter((child) => child.name === name).map(({ text }) => text);
}

/** Undefined for an element that does not change which families are sought. */
export function familyRuleOf(element: ConfigElement): FamilyRule | undefined {
  const isAlias = element.name === 'alias';
  const isMatch =
    element.name === 'match' && (element.attribute('target') ?? 'pattern') === 'pattern';
  if (!isAlias && !isMatch) return undefined;
  const tests: RuleTest[] = [];
  const edits: FamilyEdit[] = [];
  for (const child of element.children) {
    const mode = ALIAS_MODES.get(child.name);
    if (mode !== undefined) {
      edits.push({ mode, binding: element.attribute('binding'), names: textsOf(child, 'family') });
    } else if (child.name === 'test') {
      tests.push({
        property: child.attribute('name'),
        qualifier: child.attribute('qual'),
        comparison: child.attribute('compare') ?? 'eq',
        keys: textsOf(child, 'string').map(familyKey),
      });
    } else if (child.name === 'edit' && child.attribute('name') === 'family') {
      const [binding, names] = [child.attribute('binding'), textsOf(child, 'string')];
      edits.push({ mode: child.attribute('mode') ?? 'assign', binding, names });
    }
  }
  if (isAlias) {
    const keys = textsOf(element, 'family').map(familyKey);
    tests.push({ property: 'family', qualifier: 'any', comparison: 'eq', keys });
  }
  return edits.length > 0 ? { tests, edits } : undefined;
}

/** The families to look for, the best first. An empty name asks for the default. */
export function soughtFamilies(
  rules: readonly FamilyRule[],
  name: string,
  language: string,
): SoughtFamily[] {
  const families = name === '' ? [] : [{ name, key: familyKey(name), isStrong: true }];
  const keys = families.map(({ key }) => key);
  for (const { tests, edits } of rules) {
    let matched: SoughtFamily | undefined;
    const applies = tests.every((test) => {
      const isFamily = test.property === 'family';
      const values = isFamily ? keys : test.property === 'lang' ? [language] : [];
      if (test.qualifier === 'all') return values.every((value) => passes(test, value));
      const at = firstPassing(test, values);
      if (isFamily) matched ??= families[at];
      return test.qualifier === 'first' ? at === 0 : at >= (test.qualifier === 'not_first' ? 1 : 0);
    });
    if (!applies) continue;
    for (const { mode, binding, names } of edits) {
      const at = matched ? families.indexOf(matched) : -1;
      const [start, removed] = placeOfEdit(mode, at, families.length);
      const isBeside = at >= 0 && !mode.includes('_');
      const isStrong =
        binding === 'strong' || (binding === 'same' && isBeside && families[at].isStrong);
      const added = names.map((each) => ({ name: each, key: familyKey(each), isStrong }));
      families.splice(start, removed, ...added);
      keys.splice(start, removed, ...added.map(({ key }) => key));
    }
  }
  return families;
}

function firstPassing(test: RuleTest, values: readonly string[]): number {
  const isPlain = test.comparison === 'eq' && test.keys.length === 1;
  return isPlain ? values.indexOf(test.keys[0]) : values.findIndex((value) => passes(test, value));
}

function passes({ property, comparison, keys }: RuleTest, value: string): boolean {
  const contains = (key: string): boolean =>
    property === 'lang'
      ? `${value}-`.startsWith(`${key}-`) || key.startsWith(`${value}-`)
      : value.includes(key);
  const isMet = comparison.endsWith('contains') ? keys.some(contains) : keys.includes(value);
  return isMet !== comparison.startsWith('not_');
}

/** `at` is the family that the rule's test found, or -1. */
function placeOfEdit(mode: string, at: number, length: number): [start: number, removed: number] {
  if (mode === 'prepend') return [Math.max(at, 0), 0];
  if (mode === 'prepend_first') return [0, 0];
  if (mode === 'append') return [at < 0 ? length : at + 1, 0];
  if (mode === 'append_last') return [length, 0];
  return at >= 0 && (mode === 'assign' || mode === 'delete') ? [at, 1] : [0, length];
}
