/** A renderer gave no picture of a file: it threw, reported an error or ended its process. */
export class Refusal extends Error {}

/** A busy machine can cause this refusal too, so it is never kept in the cache. */
export class Overtime extends Refusal {}

/** This is only there to end a hang, even on a busy machine. */
const SECONDS_FOR_A_FILE = 180;

export async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const alarm = new Promise<never>((_, reject) => {
    const ring = (): void => reject(new Overtime(`no picture in ${SECONDS_FOR_A_FILE} seconds`));
    timer = setTimeout(ring, SECONDS_FOR_A_FILE * 1000);
  });
  try {
    return await Promise.race([work, alarm]);
  } finally {
    clearTimeout(timer);
  }
}
