import type { Diagnostic } from '../../core/diagnostics.js';
import type { SaccadeError } from '../../core/errors.js';
import type { SvgOptions } from '../../svg/document.js';
import type { RasterizeOptions } from '../options.js';

/** How each input is loaded and drawn. */
export interface ConversionOptions
  extends SvgOptions, Omit<RasterizeOptions, 'onDiagnostic' | 'onFrame'> {
  /**
   * Writes numbered frames, this many to a second, from 0 to `time` or the end. A GIF or an APNG
   * holds them all in one file.
   */
  readonly frames?: number;
  /** Makes an input fail if it has any diagnostic. */
  readonly strict?: boolean;
  /** Lets an output replace an input. */
  readonly overwrite?: boolean;
}

export interface RasterizeFilesOptions extends ConversionOptions {
  /** Files from a folder keep their places under it. The default is beside each input. */
  readonly outputFolder?: string;
  /** Glob patterns that choose among a folder's SVG files. One without a slash matches at any depth. */
  readonly include?: readonly string[];
  /** Glob patterns for files and folders to leave out. */
  readonly exclude?: readonly string[];
  /** The most threads to use, the caller's included. The default is one for each core. */
  readonly threads?: number;
  /** Hears of each input as soon as it is finished. */
  readonly onProgress?: (file: RasterizedFile, finished: number, total: number) => void;
}

/** What became of one input. */
export interface RasterizedFile {
  readonly input: string;
  /** The files that were written: one, or one for each frame. */
  readonly outputs: readonly string[];
  /** Whether the document is animated. */
  readonly animated: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Why it failed, if it did. */
  readonly error?: SaccadeError;
}
