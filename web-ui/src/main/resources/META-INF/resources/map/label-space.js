// The room for labels in one drawing of the map: who comes first has it.
import * as L from '/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';

const LETTER_PX = 6.5;
const LINE_PX = 15;

export class LabelSpace {
  /** @type {L.Bounds[]} */
  #taken = [];

  /** @param {L.Bounds} box */
  keepClear(box) {
    this.#taken.push(box);
  }

  /**
   * Takes the room for a text to the right of a point, unless any of it is taken.
   * @param {L.Point} at
   * @param {string} text
   */
  claim(at, text) {
    const corner = at.add([-2, -LINE_PX / 2]);
    const box = L.bounds(corner, corner.add([12 + text.length * LETTER_PX, LINE_PX]));
    const free = !this.#taken.some((other) => other.intersects(box));
    if (free) this.keepClear(box);
    return free;
  }
}
