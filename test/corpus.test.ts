import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { valuesAgree } from '../conformance/agreement.js';
import { VIEWPORT } from '../conformance/chromium.js';
import { comparePictures } from '../conformance/comparison.js';
import {
  CORPUS,
  defaultsOf,
  INITIAL_VALUES,
  labelOf,
  PICTURE_INPUTS,
  PICTURE_SIZE,
  recordingOf,
  settingsOf,
  STYLE_INPUTS,
  type Recording,
} from '../conformance/recordings.js';
import type { Values } from '../conformance/samples.js';
import { loadSvg, type SvgDocument, type SvgElement } from '../src/index.js';
import { rasterize } from '../src/render.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const INITIAL = JSON.parse(readFileSync(INITIAL_VALUES, 'utf8')) as Values;
const CLOSELY = { ...PICTURE_SIZE, threshold: 0.1, tolerance: 0.2 };

function readRecording(input: string): Buffer {
  assert.ok(existsSync(recordingOf(input)), `no recording: npm run record -- ${input}`);
  return readFileSync(recordingOf(input));
}

function disagreements(doc: SvgDocument, recorded: Record<string, Values>): string[] {
  const expected = new Map<SvgElement | null, Values>();
  return doc.elements.flatMap((element, index) => {
    if (element.namespaceURI !== SVG_NAMESPACE) return [];
    const label = labelOf(index, element.localName, element.getAttribute('id'));
    const values = {
      ...defaultsOf(INITIAL, expected.get(element.parentElement)),
      ...recorded[label],
    };
    expected.set(element, values);
    const style = doc.styleOf(element);
    return Object.entries(values).flatMap(([name, theirs]) => {
      const ours = style.getPropertyValue(name);
      return valuesAgree(ours, theirs)
        ? []
        : `${label} ${name}: ${ours}, but Chromium has ${theirs}`;
    });
  });
}

for (const input of STYLE_INPUTS) {
  test(`${input} has Chromium's styles`, async () => {
    const recording = JSON.parse(readRecording(input).toString()) as Recording;
    const found: string[] = [];
    for (const { label, colorScheme, seconds } of settingsOf(input)) {
      assert.ok(label in recording, `nothing is recorded for ${label}`);
      const doc = await loadSvg(path.join(CORPUS, input), { viewport: VIEWPORT, colorScheme });
      doc.setTime(seconds);
      found.push(...disagreements(doc, recording[label]).map((line) => `${label}: ${line}`));
    }
    assert.ok(found.length === 0, found.join('\n'));
  });
}

for (const input of PICTURE_INPUTS) {
  test(`${input} looks as in Chromium`, async () => {
    const picture = await rasterize(await loadSvg(path.join(CORPUS, input)));
    const difference = comparePictures(readRecording(input), Buffer.from(picture), CLOSELY);
    assert.not(difference, `${difference?.percentage}% of the pixels differ`);
  });
}

test.run();
