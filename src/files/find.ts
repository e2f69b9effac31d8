import { loadPackage } from '../core/packages.js';
import { fileSystem, nodePath } from '../core/platform.js';
import { invalidBatch, reasonFor } from './failures.js';

/** Glob patterns for paths inside a folder. One without a slash matches a name at any depth. */
export interface Patterns {
  /** Only files that match one of these are taken. */
  readonly include?: readonly string[];
  /** Files and folders that match one of these are left out. */
  readonly exclude?: readonly string[];
}

type Matcher = (relativePath: string) => boolean;

const SVG_NAME = /\.svgz?$/i;

/** A pattern that matches a folder also matches all that is in it. */
function matcherFor(patterns: readonly string[] = []): Matcher | undefined {
  if (patterns.length === 0) return undefined;
  const globs = patterns.flatMap((pattern) => {
    const trimmed = escapeParentheses(pattern.replace(/\/$/, ''));
    const glob = trimmed.includes('/') ? trimmed.replace(/^\/(?=.)/, '') : `**/${trimmed}`;
    return [glob, `${glob}/**`];
  });
  // Only with `posix` does `[!a]` negate. Our paths have forward slashes on every system.
  return loadPackage('picomatch')?.(globs, { posix: true, windows: false });
}

/** picomatch reads `icon (1).svg` as a regular expression. Groups such as `@(a|b)` are kept. */
function escapeParentheses(pattern: string): string {
  return pattern.replace(/(?<![\\@!?*+])\(([^()]*)\)/g, '\\($1\\)');
}

/**
 * The SVG files at any depth of a folder, as sorted relative paths. It leaves out hidden files,
 * links to folders, and the output folder, which may hold the results of an earlier run.
 */
export function findSvgFiles(root: string, outputFolder: string, patterns: Patterns): string[] {
  const path = nodePath();
  const isIncluded = matcherFor(patterns.include) ?? (() => true);
  const isExcluded = matcherFor(patterns.exclude) ?? (() => false);
  const visit = (folder: string): string[] =>
    fileSystem()
      .readdirSync(path.join(root, folder), { withFileTypes: true })
      .flatMap((entry) => {
        const file = path.posix.join(folder, entry.name);
        if (entry.name.startsWith('.') || isExcluded(file)) return [];
        if (!entry.isDirectory()) return SVG_NAME.test(file) && isIncluded(file) ? [file] : [];
        return path.relative(path.join(root, file), outputFolder) === '' ? [] : visit(file);
      });
  try {
    return visit('.').sort();
  } catch (error) {
    throw invalidBatch(`cannot list the files in ${root}: ${reasonFor(error)}`);
  }
}
