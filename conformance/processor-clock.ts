/** Milliseconds of this process's processor time, which a busy machine does not stretch. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Has `limits.time` go by processor time while some work runs. */
export async function onProcessorClock<Result>(work: () => Promise<Result>): Promise<Result> {
  performance.now = processorTime;
  try {
    return await work();
  } finally {
    Reflect.deleteProperty(performance, 'now');
  }
}
