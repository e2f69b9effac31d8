export type RasterFormat = 'png' | 'jpeg' | 'webp' | 'tiff' | 'pdf' | 'gif' | 'apng';

/** @internal */
export type AnimatedFormat = Extract<RasterFormat, 'gif' | 'apng'>;

interface FormatNames {
  readonly mediaType: string;
  /** The first is the one that outputs get. */
  readonly extensions: readonly string[];
}

export const FORMATS: Readonly<Record<RasterFormat, FormatNames>> = {
  png: { mediaType: 'image/png', extensions: ['png'] },
  jpeg: { mediaType: 'image/jpeg', extensions: ['jpg', 'jpeg', 'jpe'] },
  webp: { mediaType: 'image/webp', extensions: ['webp'] },
  tiff: { mediaType: 'image/tiff', extensions: ['tif', 'tiff'] },
  pdf: { mediaType: 'application/pdf', extensions: ['pdf'] },
  gif: { mediaType: 'image/gif', extensions: ['gif'] },
  apng: { mediaType: 'image/apng', extensions: ['apng'] },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly RasterFormat[];

/** @internal Whether one file of the format holds a whole animation. */
export function isAnimatedFormat(format: RasterFormat | undefined): format is AnimatedFormat {
  return format === 'gif' || format === 'apng';
}

/** The format that an extension or a media type stands for. Batik also takes `image/jpg`. */
export function formatNamed(name: string): RasterFormat | undefined {
  const lowered = name.toLowerCase();
  const extension = lowered.replace(/^image\//, '');
  return FORMAT_NAMES.find(
    (format) =>
      FORMATS[format].mediaType === lowered || FORMATS[format].extensions.includes(extension),
  );
}

export function formatOfFile(file: string): RasterFormat | undefined {
  return formatNamed(/\.(\w+)$/.exec(file)?.[1] ?? '');
}
