import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseValue } from '../src/sac/parse-value.js';
import { COLOR_PROPERTY } from '../src/values/color/color-type.js';
import { BLACK } from '../src/values/color/color.js';
import { printColor } from '../src/values/color/output.js';
import { ValueReader } from '../src/values/value-reader.js';
import type { ColorScheme, ComputeContext } from '../src/values/value-type.js';
import { valuesAgree } from './agreement.js';
import { VIEWPORT, withPage } from './chromium.js';
import type { Case, Failure, Suite } from './suite.js';

/** A computed colour, or `null` for an invalid one. */
type Answer = string | null;

interface Sample {
  readonly file: string;
  readonly input: string;
  readonly scheme: ColorScheme;
  readonly expected: Answer;
}

const SCHEMES = ['light', 'dark'] as const;
const FONT = { em: 16, ex: 8, ch: 8, cap: 11, ic: 16, lh: 18 };

/** A file alternates inputs and answers. `light-dark()` has an answer for each scheme. */
function readSamples(folder: string, file: string): Sample[] {
  const items = JSON.parse(readFileSync(path.join(folder, file), 'utf8')) as (Answer | Answer[])[];
  return items.flatMap((answers, index) => {
    if (index % 2 === 0) return [];
    const input = String(items[index - 1]);
    return [answers].flat().map((expected, at) => ({ file, input, scheme: SCHEMES[at], expected }));
  });
}

function askChromium(samples: readonly Sample[]): Promise<Answer[]> {
  return withPage(async (page) => {
    await page.goto('data:text/html,<!doctype html><body>');
    return page.evaluate(
      (questions) =>
        questions.map(({ input, scheme }) => {
          const { style } = document.body;
          style.cssText = `color-scheme: ${scheme}; color: ${input}`;
          return style.color === '' ? null : getComputedStyle(document.body).color;
        }),
      samples,
    );
  });
}

function ourAnswer({ input, scheme }: Sample): Answer {
  const reader = new ValueReader(parseValue(input) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  const specified = reader.parseAll(COLOR_PROPERTY);
  if (specified === undefined) return null;
  const context: ComputeContext = {
    font: FONT,
    rootFont: FONT,
    window: VIEWPORT,
    colorScheme: scheme,
  };
  return printColor(COLOR_PROPERTY.compute(specified, context, BLACK));
}

/** Where Chromium gives the file's answer, so must we, to the letter; elsewhere, Chromium's. */
function judge(sample: Sample, theirs: Answer): Failure {
  const ours = ourAnswer(sample);
  if (ours === theirs) return undefined;
  if (theirs === sample.expected) return `${ours}, but the file and Chromium have ${theirs}`;
  const agrees = ours !== null && theirs !== null && valuesAgree(ours, theirs);
  return agrees ? undefined : `${ours}, but Chromium has ${theirs}`;
}

export const COLOR_SUITE: Suite = {
  name: 'colors',
  floor: 100,
  cases(root): Case[] {
    const folder = path.join(root, 'css-parsing-tests');
    const samples = readdirSync(folder)
      .filter((file) => /^color_.*\.json$/.test(file))
      .flatMap((file) => readSamples(folder, file));
    let answers: Promise<Answer[]> | undefined;
    return samples.map((sample, index) => ({
      name: `${sample.file} ${sample.input}${sample.scheme === 'dark' ? ' (dark)' : ''}`,
      check: async () => judge(sample, (await (answers ??= askChromium(samples)))[index]),
    }));
  },
};
