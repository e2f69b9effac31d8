import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CSSWriter, InputSource, Parser, sendEvent } from '../../src/sac.js';
import { chunksOf, oneLine, parse, rewrite, tangledCss, transcript } from './support.js';

const FRAMEWORKS = {
  'bootstrap/dist/css/bootstrap.css': 1,
  'bulma/css/bulma.css': 61,
  '@primer/css/dist/primer.css': 4099,
};

for (const [path, size] of Object.entries(FRAMEWORKS)) {
  const css = readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');

  test(`${path} gives the same events in chunks of ${size}`, () => {
    assert.ok(transcript(chunksOf(css, size), true) === transcript(css, true));
  });

  test(`${path} gives the same events once written`, () => {
    assert.equal(parse(css, {}), []);
    assert.ok(transcript(rewrite(css), false) === transcript(css, false));
  });
}

test('broken CSS gives the same events and errors in chunks', () => {
  fc.assert(
    fc.property(tangledCss, fc.integer({ min: 1, max: 5 }), (css, size) => {
      assert.is(transcript(chunksOf(css, size), true), transcript(css, true));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test('each construct is sent as soon as it is complete', () => {
  const log: string[] = [];
  function* chunks(): Generator<string> {
    for (const chunk of ['a{', `b:"${'c'.repeat(100_000)}`, '";', '}']) {
      yield chunk;
      log.push('chunk');
    }
  }
  parse(chunks(), {
    startSelector: () => log.push('start'),
    property: () => log.push('property'),
    endSelector: () => log.push('end'),
  });
  assert.is(log.join(), 'start,chunk,chunk,property,chunk,end,chunk');
});

test('events() reads no further than it is asked to', async () => {
  let chunksRead = 0;
  function* endless(): Generator<string> {
    for (;;) yield `a{b:${++chunksRead}}`;
  }
  for await (const event of new Parser().events(InputSource.fromText(endless()))) {
    if (event.type === 'property' && event.value.getIntegerValue() === 3) break;
  }
  assert.is(chunksRead, 3);
});

test('events can be filtered on their way to a writer', async () => {
  const lines: string[] = [];
  const writer = new CSSWriter((css) => lines.push(css));
  for await (const event of new Parser().events(InputSource.fromText('a { b: c; -x-d: e'))) {
    if (event.type !== 'property' || !event.name.startsWith('-x-')) sendEvent(event, writer);
  }
  assert.is(oneLine(lines.join('')), 'a { b: c; }');
});

test.run();
