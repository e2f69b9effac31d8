/** The number of items in a sorted array that are at most `time`. */
export function countUpTo(times: readonly number[], time: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function firstAfter(times: readonly number[], time: number): number | undefined {
  return times.at(countUpTo(times, time));
}

export function insertTime(times: number[], time: number): void {
  const index = countUpTo(times, time);
  if (index === times.length) times.push(time);
  else times.splice(index, 0, time);
}

export function removeTime(times: number[], time: number): void {
  const index = countUpTo(times, time) - 1;
  if (times[index] === time) times.splice(index, 1);
}
