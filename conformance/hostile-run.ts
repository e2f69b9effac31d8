/** Flattens and draws one input, in a process of its own. It prints the limit that ended that, if any. */
import { flatten, LimitError, parseSvg } from '../src/index.js';
import { rasterize } from '../src/render.js';
import { HOSTILE_INPUTS } from './hostile-inputs.js';

try {
  const doc = parseSvg(HOSTILE_INPUTS[process.argv[2]].make());
  flatten(doc);
  await rasterize(doc);
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  process.stdout.write(error.limit);
}
