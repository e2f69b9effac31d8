import { readdirSync } from 'node:fs';
import path from 'node:path';
import { OUTPUT_FOLDER } from '../comparison.js';
import type { Suite } from '../suite.js';
import type { DrawerName } from './drawers.js';
import { judge } from './judge.js';
import { excessOf, prepare, type PreparationName } from './preparations.js';

export const DRAWING_FOLDERS = { wild: 'wild', faults: 'faults/svg', exports: 'exports' } as const;

type FolderName = keyof typeof DRAWING_FOLDERS;

/** A way of drawing and a way of preparing, with its floor in each folder that it is run on. */
type Pairing = readonly [DrawerName, PreparationName, Partial<Record<FolderName, number>>];

const PAIRINGS: readonly Pairing[] = [
  ['saccade', 'none', { wild: 98, faults: 100, exports: 100 }],
  ['pdf', 'none', { wild: 98, faults: 100, exports: 100 }],
  ['resvg', 'outlines', { wild: 98, faults: 98, exports: 100 }],
  ['librsvg', 'outlines', { wild: 98, faults: 96, exports: 100 }],
  ['resvg', 'portable', { wild: 93 }],
  ['librsvg', 'portable', { wild: 89 }],
  ['resvg', 'portable-outlines', { wild: 98, faults: 100 }],
  ['librsvg', 'portable-outlines', { wild: 98, faults: 100 }],
  ['chromium', 'flatten', { wild: 100, faults: 100, exports: 100 }],
];

export function svgFilesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.svg'));
  return names.sort().map((name) => path.join(folder, name));
}

function lookAlikeSuite(folder: FolderName, [drawer, preparation, floors]: Pairing): Suite {
  const name = ['alike', folder, drawer, ...(preparation === 'none' ? [] : [preparation])].join(
    '/',
  );
  return {
    name,
    floor: floors[folder],
    cases: (root) =>
      svgFilesIn(path.join(root, DRAWING_FOLDERS[folder])).map((file) => ({
        name: path.basename(file),
        async check() {
          const evidence = path.join(OUTPUT_FOLDER, name, path.parse(file).name);
          const verdict = await judge({ file, drawer, preparation }, { root, evidence });
          return verdict.isAlike ? undefined : verdict.summary;
        },
      })),
  };
}

/** Whole drawings look as they do in Chromium, by the look-alike rule. */
export const LOOK_ALIKE_SUITES: readonly Suite[] = (
  Object.keys(DRAWING_FOLDERS) as FolderName[]
).flatMap((folder) =>
  PAIRINGS.filter(([, , floors]) => folder in floors).map((pairing) =>
    lookAlikeSuite(folder, pairing),
  ),
);

/** The floors above would let a few large files through, so their size is also a suite of its own. */
export const PORTABLE_SIZE_SUITE: Suite = {
  name: 'portable/size',
  floor: 100,
  cases: (root) =>
    svgFilesIn(path.join(root, DRAWING_FOLDERS.wild)).flatMap((file) =>
      (['portable', 'portable-outlines'] as const).map((preparation) => ({
        name: `${preparation}/${path.basename(file)}`,
        check: async () => excessOf(await prepare(file, preparation), preparation),
      })),
    ),
};
