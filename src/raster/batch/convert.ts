import { DiagnosticLog, type Diagnostic } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { reasonFor, refuseProblems, type Wording } from '../../files/failures.js';
import { visitMoments } from '../../files/frames.js';
import { spareReferences, type Job } from '../../files/jobs.js';
import { sourceAt } from '../../files/locations.js';
import { writeWholeFile } from '../../files/write-file.js';
import type { InputSource } from '../../input/input-source.js';
import { loadSvg } from '../../svg/load.js';
import { isAnimatedFormat } from '../formats.js';
import type { RasterizeOptions } from '../options.js';
import { rasterize } from '../rasterize.js';
import type { ConversionOptions, RasterizedFile } from './types.js';

/** What is done to every input of a batch. */
export interface Conversion extends ConversionOptions, Pick<RasterizeOptions, 'onFrame'> {
  readonly wording: Wording;
}

/** Where inputs come from and outputs go. */
export interface Storage {
  open(input: string): InputSource;
  write(output: string, bytes: Uint8Array): void | Promise<void>;
}

export const FILES: Storage = { open: sourceAt, write: writeWholeFile };

export function asFailure(cause: unknown): SaccadeError {
  if (cause instanceof SaccadeError) return cause;
  return new SaccadeError('unexpected', `unexpected error: ${reasonFor(cause)}`, { cause });
}

/** Rasterizes one input. It never rejects: a failure is part of the result. */
export async function convert(
  { input, output }: Job,
  conversion: Conversion,
  storage = FILES,
): Promise<RasterizedFile> {
  const log = new DiagnosticLog();
  const diagnostics = (): Diagnostic[] => [...log];
  const outputs: string[] = [];
  let animated = false;
  try {
    const doc = await loadSvg(storage.open(input), conversion);
    doc.diagnostics.forEach(log.report);
    animated = doc.animated;
    const isOneFile = isAnimatedFormat(conversion.format);
    const files = isOneFile ? [output] : visitMoments(doc, output, conversion, conversion.wording);
    for (const file of files) {
      conversion.signal?.throwIfAborted();
      const bytes = await rasterize(doc, {
        ...conversion,
        time: isOneFile ? conversion.time : undefined,
        onDiagnostic: log.report,
      });
      if (conversion.strict) refuseProblems(diagnostics().length, conversion.wording);
      if (!conversion.overwrite) spareReferences(file, doc.resources.requested, conversion.wording);
      await storage.write(file, bytes);
      outputs.push(file);
    }
    return { input, outputs, animated, diagnostics: diagnostics() };
  } catch (error) {
    return { input, outputs, animated, diagnostics: diagnostics(), error: asFailure(error) };
  }
}
