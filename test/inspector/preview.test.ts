import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { PackOptions } from '../../src/inspector/pack.js';
import { answerSheet, replaceUrls } from '../../src/inspector/preview/css.js';
import { parseSvg } from '../../src/svg/load.js';
import { inspectText, wrapped, XHTML } from './support.js';

async function previewOf(body: string, options?: PackOptions): Promise<string> {
  return (await inspectText(wrapped(body), options)).inspection.previewOfOriginal();
}

test('nothing that runs or asks is left', async () => {
  const preview =
    await previewOf(`<script>BAD()</script><rect onclick="BAD()" fill="url(BAD.svg#a)"/>
    <a href="javascript:BAD()"><set attributeName="href" to="javascript:BAD()"/></a>
    <image href="BAD.png"><animate attributeName="href" values="BAD.png;BAD.gif"/></image>
    <style>@import "BAD.css"; a { mask: u\\72l(BAD.png), image-set("BAD.png" 1x) }</style>
    <foreignObject><div ${XHTML} style="background: url('BAD.png')"><iframe srcdoc="BAD"/>
    <meta http-equiv="refresh" content="0;BAD"/><link rel="preconnect" href="BAD"/><object data="BAD"/>
    <img src="BAD.png" srcset="BAD.png 2x"/><video poster="BAD.png"/></div></foreignObject>`);
  assert.not.match(preview, 'BAD');
  assert.match(preview, /<script [^>]*urn:saccade:inert/);
});

test('elements keep their places, whatever is taken out or added', async () => {
  const options = {
    css: ['rect:nth-child(3):last-child { fill: red }'],
    variables: { a: 'blue' },
    color: 'lime',
  };
  const body = '<style>rect { stroke: var(--a) }</style><script/><rect/>';
  const doc = parseSvg(await previewOf(body, options));
  const rect = doc.querySelectorAll('[data-saccade-index="3"]')[0];
  const values = ['fill', 'stroke', 'color'].map((name) =>
    doc.styleOf(rect).getPropertyValue(name),
  );
  assert.equal(values, ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 255, 0)']);
});

test('the language, the alternate sheet and the user sheet are applied', async () => {
  const { inspection, published } = await inspectText(
    wrapped(`<style title="a">.first{}</style><style title="b" media="print">.second{}</style>
      <link ${XHTML} rel="stylesheet" href="data:text/css,.linked{}"/>
      <g id="de" systemLanguage="de"/><g id="en" systemLanguage="en"/>`),
    { lang: 'de', alternate: 'b', media: 'print', userCss: ['.user{}'] },
  );
  const preview = inspection.previewOfOriginal();
  assert.not.match(preview, '.first');
  assert.match(preview, /media="screen"[^>]*>\.second/);
  assert.match(preview, /id="de" data.*id="en" systemLanguage=""/);
  assert.match(preview, '@import "blob:1" layer;');
  assert.equal(published, ['.linked{}', '.user{}']);
});

test('only URLs are replaced', () => {
  const css =
    '@namespace url(n); @import "a" supports(content: "s"); a { content: "s"; fill: url( b ) }';
  assert.equal(
    replaceUrls(css, (href, isImport) => `${href}-${isImport}`),
    '@namespace url(n); @import "a-true" supports(content: "s"); a { content: "s"; fill: url("b-false") }',
  );
});

test('questions about the colour scheme are answered', () => {
  const css =
    '@media (prefers-color-scheme: dark) { a { color-scheme: light dark } b { color-scheme: light } }';
  assert.equal(
    answerSheet(css, { colorScheme: 'dark' }),
    '@media (width >= 0) { a { color-scheme:dark} b { color-scheme: light } }',
  );
  assert.match(answerSheet(css, {}), '(width < 0) { a { color-scheme:light}');
});

test.run();
