export { rasterizeFiles } from './raster/batch/rasterize-files.js';
export type { RasterizedFile, RasterizeFilesOptions } from './raster/batch/types.js';
export type { RasterFormat } from './raster/formats.js';
export type { RasterizeOptions } from './raster/options.js';
export { rasterize } from './raster/rasterize.js';
