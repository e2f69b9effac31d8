import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { InputSource, Universe } from '../../src/index.js';
import { codesOf, errorOf, svg, withFiles } from './support.js';

const FILES = {
  'a.svg': svg('<use href="lib/icons.svg#star"/>'),
  'b.svg': svg('<use href="lib/icons.svg#star"/><use href="absent.svg"/>'),
  'lib/icons.svg': svg('<path id="star" fill="gold"/>'),
  'other/c.svg': svg('<use href="../lib/icons.svg#star"/>'),
};

const text = (content) => InputSource.fromText(svg(content));
const shown = (doc) => doc.instanceOf(doc.querySelector('use'));

test('loads each document once, and tells of it', () =>
  withFiles(FILES, async (at) => {
    const universe = new Universe();
    const events = [];
    for (const type of ['loadstart', 'progress', 'load', 'error']) {
      universe.on(type, ({ uri }) => events.push(`${type} ${path.basename(uri, '.svg')}`));
    }
    const [a, again] = await Promise.all([universe.load(at('a.svg')), universe.load(at('a.svg'))]);
    const b = await universe.load(at('b.svg'));
    assert.is(a, again);
    assert.is(shown(a).element, shown(b).element);
    assert.is(await universe.load(at('lib/icons.svg')), universe.documents[1]);
    assert.is(
      events.join(),
      'loadstart a,progress a,loadstart icons,progress icons,load icons,load a,' +
        'loadstart b,progress b,loadstart absent,error absent,load b',
    );
  }));

test('finds elements by URL, and forgets on clear', () =>
  withFiles(FILES, async (at) => {
    const universe = new Universe();
    const star = `${at('lib/icons.svg')}#star`;
    assert.is(universe.getElement(star), null);
    const { document, element } = await universe.loadElement(star);
    assert.is(document.styleOf(element).getPropertyValue('fill'), 'rgb(255, 215, 0)');
    assert.is(universe.getElement(document.uri).element, document.root);
    assert.is(universe.getElement(`${document.uri}#none`), null);
    universe.clear();
    assert.is(universe.getDocument(document.uri), null);
    assert.is.not(await universe.load(document.uri), document);
  }));

test('does not show a loaded document to one that may not reach it', () =>
  withFiles(FILES, async (at) => {
    const universe = new Universe();
    await universe.load(at('lib/icons.svg'));
    const doc = await universe.load(at('other/c.svg'));
    assert.equal([shown(doc), codesOf(doc)], [null, ['reference-not-allowed']]);
  }));

test('lets named documents refer to each other, in any order', async () => {
  for (const allow of [undefined, false]) {
    const universe = new Universe({ allow });
    const toronto = await universe.load(
      text('<use href="../uk/london#pin"/>'),
      'maps/canada/toronto',
    );
    assert.equal(
      [toronto.uri, codesOf(toronto)],
      ['saccade:/maps/canada/toronto', ['broken-reference']],
    );
    const london = await universe.load(text('<circle id="pin"/>'), '/maps/uk/london');
    assert.is(universe.getDocument(universe.uriOf('maps/uk/london')), london);
    assert.is(shown(toronto)?.element, allow === false ? undefined : london.getElementById('pin'));
  }
});

test('can load a name again after a failure', async () => {
  const universe = new Universe();
  const errors = [];
  const stop = universe.on('error', ({ error }) => errors.push(error));
  const error = await errorOf(() => universe.load(InputSource.fromText('<svg'), 'a'));
  stop();
  await errorOf(() => universe.load(InputSource.fromText('<svg')));
  assert.equal(errors, [error]);
  assert.equal([await universe.load(text(''), 'a')], universe.documents);
});

test('finds fonts by family', async () => {
  const universe = new Universe();
  await universe.load(
    text('<style>@font-face { font-family: "Web Face"; src: url(a.woff2) }</style>'),
  );
  const doc = await universe.load(
    text('<font id="f"><font-face font-family="Gothic 3" ascent="8"/></font>'),
  );
  assert.is(universe.getFont('web face').descriptors.get('src'), 'url(a.woff2)');
  assert.is(universe.getFont('Gothic 3').element, doc.getElementById('f'));
  assert.is(universe.getFont('Other'), null);
});

test.run();
