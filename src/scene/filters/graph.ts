import type { PaintBudget } from '../../canvas/paint-budget.js';
import type { Painter } from '../../canvas/painter.js';
import { expectTime } from '../../core/stopwatch.js';
import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import { EVERYWHERE, intersect, isEmpty, unite } from './area.js';
import { convertRaster } from './color-space.js';
import type { Operation, Step } from './operation.js';
import { emptyRaster, type ColorSpace, type Raster } from './raster.js';

/** A pass over a pixel takes about as long as Skia does to paint this many. */
const PIXEL_WEIGHT = 4;
/** In nanoseconds, for the slowest primitives. */
const TIME_PER_PASS = 8;
/** A result may be held in both colour spaces. */
const COPIES = 2;

/** A step that has to run. */
interface Task {
  readonly step: Step;
  readonly area: Box;
  readonly work: number;
  /** The inputs that no later task reads. */
  readonly releases: readonly Step[];
}

/** The steps of a whole `filter` list, each after those that it reads. */
export class FilterGraph {
  private readonly steps: Step[] = [];

  add(operation: Operation, inputs: readonly Step[], clip: Box = EVERYWHERE): Step {
    const extent = intersect(operation.extent(inputs.map((input) => input.extent)), clip);
    const step = { operation, inputs, extent };
    this.steps.push(step);
    return step;
  }

  /** Makes the part of `output` that is `visible`, in sRGB. */
  render(output: Step, visible: Box, painter: Painter): Raster {
    const tasks = this.plan(output, visible);
    charge(painter.budget, tasks);
    const results = new Map<Step, Result>();
    const read = (step: Step, space?: ColorSpace): Raster =>
      results.get(step)?.in(space) ?? emptyRaster();
    for (const { step, area, work, releases } of tasks) {
      expectTime(work * TIME_PER_PASS);
      const inputs = step.inputs.map((input) => read(input, step.operation.space));
      results.set(step, new Result(step.operation.run(inputs, area, painter)));
      for (const input of releases) results.delete(input);
    }
    return read(output, 'srgb');
  }

  /** Going backwards, each step learns what all its readers need before it asks its own inputs. */
  private plan(output: Step, visible: Box): Task[] {
    const needed = new Map([[output, intersect(visible, output.extent)]]);
    const tasks: Task[] = [];
    for (const step of [...this.steps].reverse()) {
      const area = needed.get(step);
      if (area === undefined || isEmpty(area)) continue;
      const { operation, inputs } = step;
      const releases = [...new Set(inputs)].filter((input) => !needed.has(input));
      let work = sizeOf(area) * (operation.cost ?? 1);
      work += (area.width + area.height) * (operation.lineCost ?? 0);
      inputs.forEach((input, index) => {
        const part = intersect(operation.needs?.(area, index) ?? area, input.extent);
        needed.set(input, unite([needed.get(input) ?? EMPTY_BOX, part]));
        work += sizeOf(part);
      });
      tasks.push({ step, area, work, releases });
    }
    return tasks.reverse();
  }
}

/** Converted at most once, however many steps read it. */
class Result {
  private converted: Raster | undefined;

  constructor(private readonly raster: Raster) {}

  in(space: ColorSpace | undefined): Raster {
    if (space === undefined || space === this.raster.space) return this.raster;
    return (this.converted ??= convertRaster(this.raster, space));
  }
}

/** Throws before any work is done if there would be too much, or too many pixels held at once. */
function charge(budget: PaintBudget, tasks: readonly Task[]): void {
  const sizes = new Map(tasks.map(({ step, area }) => [step, sizeOf(area)]));
  let held = 0;
  for (const { area, work, releases } of tasks) {
    budget.spend(0, work * PIXEL_WEIGHT);
    held += sizeOf(area);
    budget.checkSurface({ width: held, height: COPIES });
    for (const input of releases) held -= sizes.get(input) ?? 0;
  }
}

function sizeOf({ width, height }: Box): number {
  return width * height;
}
