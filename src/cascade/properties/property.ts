import type { ValueReader } from '../../values/value-reader.js';
import type { ValueType } from '../../values/value-type.js';

export interface Longhand<Specified = unknown, Computed = unknown, Used = unknown> {
  readonly name: string;
  /** Its index in `LONGHANDS`. */
  readonly id: number;
  readonly type: ValueType<Specified, Computed, Used>;
  readonly inherited: boolean;
  readonly initial: Computed;
}

export interface Shorthand {
  readonly name: string;
  /** Every longhand that it sets or resets. */
  readonly longhands: readonly Longhand[];
  /** A logical name has the `longhands` of horizontal text that runs from the left: see `flow.ts`. */
  readonly isLogical?: boolean;
  /** What reads the value once `var()` is substituted, if that is not this shorthand. */
  readonly substituted?: Shorthand;
  /**
   * A specified value for each of `longhands`, in order, with `undefined` for one that is reset to
   * its initial value; `undefined` as a whole if the value is invalid.
   */
  parse(reader: ValueReader): readonly unknown[] | undefined;
  /** The text that `getComputedStyle` gives, from the text and computed value of each longhand. */
  print(longhands: readonly string[], computed: readonly unknown[]): string;
}
