/** While one case waits for Chromium or another process, another has a core to work on. */
const CASES_AT_ONCE = 3;

export async function forEachInParallel<Entry>(
  entries: readonly Entry[],
  handle: (entry: Entry) => Promise<void>,
): Promise<void> {
  const waiting = entries.values();
  const work = async (): Promise<void> => {
    for (const entry of waiting) await handle(entry);
  };
  await Promise.all(Array.from({ length: CASES_AT_ONCE }, work));
}
