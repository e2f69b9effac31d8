import { intersectBoxes, unionBoxes, type Box } from '../../geometry/box.js';

/** Beyond this, one large box is quicker to repaint than many small ones. */
const MOST_BOXES = 32;

/** What has to be painted again, as a few boxes that do not overlap. */
export class Damage {
  #boxes: Box[] = [];

  add(box: Box): void {
    const touched = this.#indexOfTouched(box);
    if (touched >= 0) this.add(unionBoxes(box, this.#boxes.splice(touched, 1)[0]));
    else if (this.#boxes.length < MOST_BOXES) this.#boxes.push(box);
    else this.#boxes = [this.#boxes.reduce(unionBoxes, box)];
  }

  /** Grows until each of some boxes lies either wholly inside it or wholly outside. */
  absorb(boxes: readonly Box[]): void {
    const outside = new Set(boxes);
    for (let before = Infinity; outside.size < before;) {
      before = outside.size;
      for (const box of outside) {
        if (this.#indexOfTouched(box) >= 0 && outside.delete(box)) this.add(box);
      }
    }
  }

  /** Gives the boxes and forgets them. */
  take(): Box[] {
    return this.#boxes.splice(0);
  }

  #indexOfTouched(box: Box): number {
    return this.#boxes.findIndex((each) => intersectBoxes(each, box) !== undefined);
  }
}
