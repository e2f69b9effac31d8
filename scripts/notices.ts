import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly author?: string;
}

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The packages that a source file was generated from. */
const GENERATED_FROM: Readonly<Record<string, string | undefined>> = {
  'src/slides/pptx/shapes/packed-presets.ts': 'node_modules/modern-openxml',
};

/** What a package's repository or source says beyond the author in its manifest. */
const OTHER_HOLDERS: Readonly<Record<string, readonly string[]>> = {
  brotli: [
    'The decoder is Copyright 2013 Google Inc., under Apache-2.0, which is printed here too.',
  ],
};

/** Not every package ships the text of its licence. The build fails if we lack it too. */
function standardLicence({ name, license, author }: Manifest): string {
  const terms = readFileSync(new URL(`licences/${license}.txt`, import.meta.url), 'utf8').trim();
  return [`Copyright (c) ${author}`, ...(OTHER_HOLDERS[name] ?? []), '', terms].join('\n');
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(path.join(folder, file), 'utf8').trim();
  const manifest = JSON.parse(read('package.json')) as Manifest;
  const { name, version, license } = manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map(read);
  if (texts.length === 0) texts.push(standardLicence(manifest));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of every package that has code or data in the bundles. */
export function noticesFor(builds: readonly Metafile[]): string {
  const folders = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((file) => GENERATED_FROM[file] ?? PACKAGE_FOLDER.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
