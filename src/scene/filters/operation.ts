import type { Painter } from '../../canvas/painter.js';
import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import { emptyRaster, type ColorSpace, type Raster } from './raster.js';

/** Where a primitive is run. */
export interface Placement {
  /** From user space to pixels. It only scales and moves. */
  readonly user: Matrix;
  readonly space: ColorSpace;
  /** The pixels of its region. */
  readonly clip: Box;
}

/** What a primitive does. All its boxes and lengths are in pixels. */
export interface Operation {
  /** The space in which it wants its inputs. Left out if it works in either. */
  readonly space?: ColorSpace;
  /** The work for one pixel, where that is much more than a pass over it. */
  readonly cost?: number;
  /** The work for each row and each column, apart from that of its pixels. */
  readonly lineCost?: number;
  /** Where the result can be other than transparent, given the same for each input. */
  extent(inputs: readonly Box[]): Box;
  /** What it reads of an input to make `area`. Left out if that is the same area. */
  needs?(area: Box, input: number): Box;
  /**
   * Makes exactly `area`. An input may be larger or smaller than what was needed of it.
   * The painter is only there to make surfaces.
   */
  run(inputs: readonly Raster[], area: Box, painter: Painter): Raster;
}

/** An operation in its place in a filter. */
export interface Step {
  readonly operation: Operation;
  readonly inputs: readonly Step[];
  /** The result is transparent outside this. */
  readonly extent: Box;
}

export const TRANSPARENT: Operation = { extent: () => EMPTY_BOX, run: emptyRaster };
