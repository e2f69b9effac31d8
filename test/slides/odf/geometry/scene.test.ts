import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rasterize } from '../../../../src/render.js';
import { decode, pixelAt } from '../../../raster/pictures.js';
import { openDeck } from '../../support.js';

async function drawScene(solid: string) {
  const deck = await openDeck({
    shapes: `<dr3d:scene svg:width="100px" svg:height="100px" dr3d:projection="parallel" dr3d:ambient-color="#333333">
<dr3d:light dr3d:diffuse-color="#999999" dr3d:direction="(1 0 1)"/>${solid}</dr3d:scene>`,
  });
  const svg = await deck.slides[0].toSvg();
  return { svg, picture: await decode(await rasterize(svg)) };
}

for (const solid of ['<dr3d:sphere/>', '<dr3d:rotate svg:d="M0-50C60-50 60 50 0 50z"/>']) {
  test(`${solid} is round, and lighter towards the light`, async () => {
    const { picture } = await drawScene(solid);
    assert.ok(pixelAt(picture, 80, 50)[2] > pixelAt(picture, 20, 50)[2] + 40);
    assert.equal(pixelAt(picture, 3, 3), pixelAt(picture, 200, 200));
  });
}

for (const solid of ['<dr3d:cube/>', '<dr3d:extrude svg:d="M0 0h900v900h-900z"/>']) {
  test(`${solid} shows its lit front`, async () => {
    const { picture } = await drawScene(solid);
    assert.ok(Math.abs(pixelAt(picture, 5, 5)[2] - 0xcf * (0.2 + 0.6 * Math.SQRT1_2)) < 3);
  });
}

test('a scene of too many faces is a placeholder', async () => {
  const { svg } = await drawScene('<dr3d:sphere/>'.repeat(9));
  assert.is(svg.querySelectorAll('[data-placeholder]').length, 1);
});

test.run();
