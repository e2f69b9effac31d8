import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  invalidAttributeValue,
  PRESENTATION_ATTRIBUTES,
  presentationAttribute,
} from '../../../src/cascade/properties/attributes.js';
import { declare, propertyNamed } from './declare.js';

test('attributes map to properties on their own elements only', () => {
  const cases = [
    ['fill', 'unknown', 'fill'],
    ['font-variant', 'g', 'font-variant'],
    ['mask', 'g', 'mask'],
    ['x', 'mask', 'x'],
    ['x', 'use', 'x'],
    ['transform', 'clipPath', 'transform'],
    ['gradientTransform', 'radialGradient', 'transform'],
    ['patternTransform', 'pattern', 'transform'],
    ['transform', 'pattern', undefined],
    ['x', 'text', undefined],
    ['width', 'use', undefined],
    ['r', 'radialGradient', undefined],
    ['font', 'text', undefined],
    ['marker', 'path', undefined],
    ['FILL', 'g', undefined],
    ['constructor', 'g', undefined],
  ] as const;
  assert.equal(
    cases.map(([name, element]) => [name, element, presentationAttribute(name, element)?.name]),
    cases,
  );
});

test('every attribute has a property', () => {
  for (const [name, { property }] of PRESENTATION_ATTRIBUTES) assert.ok(property, name);
});

test('geometry attributes take negative lengths and no keywords', () => {
  const cases = [
    ['r', '-1', '-1px'],
    ['rx', '-2%', '-2%'],
    ['rx', 'auto', undefined],
    ['width', '7', '7px'],
    ['width', '-5', 'auto'],
    ['width', 'min-content', undefined],
  ] as const;
  for (const [name, text, printed] of cases) {
    assert.is(declare(name, text, 'attribute')?.print(propertyNamed(name)), printed);
  }
});

test('an invalid geometry attribute has the default of its element', () => {
  const cases = [
    ['x', 'rect', '0'],
    ['y', 'mask', '-10%'],
    ['width', 'mask', '120%'],
    ['height', 'symbol', '100%'],
    ['width', 'image', '0'],
    ['rx', 'ellipse', '0'],
    ['fill', 'rect', undefined],
  ] as const;
  for (const [name, element, text] of cases) assert.is(invalidAttributeValue(name, element), text);
});

test.run();
