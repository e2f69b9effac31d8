import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openPptx, shape, solidFill } from './support.js';

async function drawnFill(css: string) {
  const background = `<p:bg><p:bgPr>${solidFill('112233')}</p:bgPr></p:bg>`;
  const shapes = shape().replace('<p:sp>', '<p:sp useBgFill="1">');
  const deck = await openPptx({ slides: [{ background, shapes }] }, { css: [css] });
  return (await deck.slides[0].toSvg()).querySelector('[data-element] path')?.getAttribute('fill');
}

test('a shape that is filled as its slide follows a new background, unless a rule fills it', async () => {
  assert.is(await drawnFill(''), '#112233');
  assert.is(await drawnFill('slide { background: teal }'), '#008080');
  assert.is(await drawnFill('slide { background: teal } shape { fill: red }'), '#ff0000');
});

test.run();
