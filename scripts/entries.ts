import manifest from '../package.json' with { type: 'json' };

/** An entry point of the library. Its paths start at the repository. */
export interface Entry {
  /** What users import, such as `saccade/sac`. */
  readonly specifier: string;
  readonly source: string;
  readonly built: string;
  readonly types: string;
}

export const ENTRIES: readonly Entry[] = Object.entries(manifest.exports).flatMap(
  ([subpath, files]) =>
    typeof files === 'string'
      ? []
      : {
          specifier: manifest.name + subpath.slice(1),
          source: files.default.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts'),
          built: files.default,
          types: files.types,
        },
);
