let last = 0;

/** A small integer that stands for an object in a hash. It repeats only after a billion. */
export function nextSerial(): number {
  return (last = (last + 1) % 2 ** 30);
}
