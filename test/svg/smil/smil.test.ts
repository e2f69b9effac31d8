import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/index.js';
import { svg, valueOf } from '../support.js';

const FADE = 'attributeName="opacity" dur="2s"';

function valuesAt(doc, times, selector, property) {
  return times.map((seconds) => {
    doc.setTime(seconds);
    return valueOf(doc, selector, property);
  });
}

const INVALID = [
  ['<set to="1"/>', 'no attributeName'],
  ['<set attributeName="r" to="1"/>', '"r" cannot be animated on <rect>'],
  ['<set attributeName="constructor" to="1"/>', 'cannot be animated'],
  ['<set attributeName="transform" to="scale(2)"/>', 'only <animateTransform>'],
  ['<set href="#gone" attributeName="x" to="1"/>', '"#gone" is not an SVG element'],
  ['<set attributeName="fill" to="none"/>', 'to: "none" is not a colour'],
  ['<set attributeName="class" attributeType="CSS" to="a"/>', 'not a CSS property'],
  ['<animateTransform attributeName="x" to="1"/>', 'not a transform attribute'],
  ['<animateTransform attributeName="transform" type="matrix" to="1"/>', 'type: "matrix"'],
  ['<animate attributeName="display" by="none"/>', 'cannot be added'],
  [`<animate ${FADE}/>`, 'one of values, to and by'],
  [`<animate ${FADE} values="0;;1"/>`, 'an item is empty'],
  [`<animate ${FADE} values="0;1" keyTimes="0;.5;1"/>`, 'keyTimes: it needs 2 items, and has 3'],
  [`<animate ${FADE} values="0;1" keyTimes="0;.5"/>`, 'the last must be 1'],
  [`<animate ${FADE} values="0;1" calcMode="spline"/>`, 'needs at least one'],
  ['<animateMotion dur="1s"><mpath href="#gone"/></animateMotion>', 'it needs a path'],
  ['<animateMotion path="M0 0H9" keyPoints="0" keyTimes="0"/>', 'keyPoints'],
  ['<stop><animateMotion path="M0 0H9"/></stop>', '<stop> cannot be moved'],
];

for (const [animation, reason] of INVALID) {
  test(`says why it ignores ${animation}`, () => {
    const { diagnostics } = parseSvg(svg(`<rect>\n${animation}</rect>`));
    assert.equal(
      diagnostics.map(({ code, line }) => [code, line]),
      [['invalid-animation', 2]],
    );
    assert.match(diagnostics[0].message, reason);
  });
}

for (const attribute of ['dur="-1s"', 'repeatCount="0"', 'begin="0s; 1 s"', 'keyTimes="x"']) {
  test(`runs on without ${attribute}`, () => {
    const doc = parseSvg(
      svg(`<rect><animate attributeName="x" from="7" to="7" ${attribute}/></rect>`),
    );
    assert.equal(
      doc.diagnostics.map(({ code }) => code),
      ['invalid-animation-attribute'],
    );
    assert.is(valueOf(doc, 'rect', 'x'), '7px');
  });
}

test('children inherit an animated value, and a to-animation starts from it', () => {
  const doc = parseSvg(
    svg(`<g><animateColor attributeName="fill" from="#000" to="#c80000" dur="2s"/>
      <rect><animate attributeName="fill" to="#0000c8" dur="2s"/></rect></g>`),
  );
  assert.equal(valuesAt(doc, [1, 3, 1], 'rect', 'fill'), [
    'rgb(50, 0, 100)',
    'rgb(0, 0, 0)',
    'rgb(50, 0, 100)',
  ]);
});

test('an instance animates with its original', () => {
  const doc = parseSvg(
    svg(`<use href="#r"/><defs><rect id="r"/></defs>
      <animate href="#r" ${FADE} to="0"/><animate href="#r" attributeName="x" to="8" dur="2s"/>`),
  );
  const { style } = doc.instanceOf(doc.querySelector('use'));
  doc.setTime(1);
  assert.equal([style.get('opacity'), style.get('x')], [0.5, 4]);
});

test('an edit in mid-animation does not become the base value', () => {
  const doc = parseSvg(svg(`<use href="#r"/><rect id="r"><animate ${FADE} to="0"/></rect>`));
  doc.setTime(1);
  doc.setAttribute(doc.querySelector('rect'), 'opacity', '.5');
  assert.is(doc.instanceOf(doc.querySelector('use')).style.get('opacity'), 0.25);
});

test('motion follows a path that is animated itself', () => {
  const doc = parseSvg(
    svg(`<rect><animateMotion dur="1s" fill="freeze"><mpath href="#p"/></animateMotion></rect>
      <path id="p" d="M0 0H10"><animate attributeName="d" to="M0 0H50" dur="4s"/></path>`),
  );
  const ends = [2, 3].map((seconds) => {
    doc.setTime(seconds);
    return doc.styleOf(doc.querySelector('rect')).matrix.e;
  });
  assert.equal(ends, [30, 40]);
});

test('an unchanged value changes no element', () => {
  const doc = parseSvg(
    svg('<rect><animate attributeName="x" values="1;2" calcMode="discrete" dur="4s"/></rect>'),
  );
  assert.equal(
    [1, 2, 3].map((seconds) => doc.setTime(seconds).length),
    [0, 1, 0],
  );
});

test('animations wait for events, for the caller and for each other', () => {
  const doc = parseSvg(
    svg(`<g id="button"/><rect>
      <set id="a" attributeName="x" to="1" begin="click" dur="1s"/>
      <set attributeName="x" to="2" begin="a.endEvent" dur="1s"/>
      <set attributeName="x" to="3" begin="button.click" dur="1s"/>
      <set id="b" attributeName="x" to="4" begin="indefinite"/></rect>`),
  );
  doc.dispatchEvent(doc.querySelector('rect'), 'click', 1);
  doc.dispatchEvent(doc.querySelector('#button'), 'click', 3);
  doc.beginElement(doc.querySelector('#b'), 4);
  doc.endElement(doc.querySelector('#b'), 5);
  assert.equal(valuesAt(doc, [0, 1, 2, 3, 4, 5], 'rect', 'x'), [
    '0px',
    '1px',
    '2px',
    '3px',
    '4px',
    '0px',
  ]);
});

test('only an animation element can be begun', () => {
  const doc = parseSvg(svg(`<rect><animate ${FADE} to="0"/></rect>`));
  assert.throws(
    () => doc.beginElement(doc.querySelector('rect'), 0),
    ({ code }) => code === 'invalid-argument',
  );
});

test.run();
