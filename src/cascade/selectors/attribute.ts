import { asciiLowerCase } from '../../core/text.js';
import { Condition, type AttributeCondition } from '../../sac/conditions.js';
import type { Test } from './compiled.js';

export const WHITE_SPACE = /[ \t\n\r\f]+/;

type Comparison = (actual: string, wanted: string) => boolean;

/** https://drafts.csswg.org/selectors-4/#attribute-selectors */
const COMPARISONS: Readonly<Record<AttributeCondition['type'], Comparison>> = {
  [Condition.SAC_ATTRIBUTE_CONDITION]: (actual, wanted) => actual === wanted,
  [Condition.SAC_ONE_OF_ATTRIBUTE_CONDITION]: (actual, wanted) =>
    wanted !== '' && actual.split(WHITE_SPACE).includes(wanted),
  [Condition.SAC_BEGIN_HYPHEN_ATTRIBUTE_CONDITION]: (actual, wanted) =>
    actual === wanted || actual.startsWith(`${wanted}-`),
  [Condition.SAC_PREFIX_ATTRIBUTE_CONDITION]: (actual, wanted) =>
    wanted !== '' && actual.startsWith(wanted),
  [Condition.SAC_SUFFIX_ATTRIBUTE_CONDITION]: (actual, wanted) =>
    wanted !== '' && actual.endsWith(wanted),
  [Condition.SAC_SUBSTRING_ATTRIBUTE_CONDITION]: (actual, wanted) =>
    wanted !== '' && actual.includes(wanted),
};

export function attributeTest(condition: AttributeCondition): Test {
  const { localName, namespaceURI, type, caseFlag, value } = condition;
  const accepts = valueTest(condition);
  const isExact = type === Condition.SAC_ATTRIBUTE_CONDITION && caseFlag !== 'i' && value !== null;
  return {
    input: { kind: 'attribute', name: localName, value: isExact ? value : undefined },
    matches: ({ attributeNames, attributeValues }) =>
      attributeNames.some(
        (name, index) =>
          name.localName === localName &&
          (namespaceURI === null || namespaceURI === (name.namespaceURI ?? '')) &&
          accepts(attributeValues[index]),
      ),
  };
}

function valueTest({ type, value, caseFlag }: AttributeCondition): (actual: string) => boolean {
  if (value === null) return () => true;
  const compare = COMPARISONS[type];
  if (caseFlag !== 'i') return (actual) => compare(actual, value);
  const folded = asciiLowerCase(value);
  return (actual) => compare(asciiLowerCase(actual), folded);
}
