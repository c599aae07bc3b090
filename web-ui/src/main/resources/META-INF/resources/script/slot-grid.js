// One minute's 2250 slots, two seconds to a row. Each state has a shape of its own.
import { colour, penFor, plainText } from './drawing.js';

/** @typedef {{states: string, owners: {mmsi: string, slots: number[]}[], words: string[], slot: string}} Grid */

const COLUMNS = 75;
const ROWS = 30;
const LETTERS = 'dgar.?';
const SIGNS = ['■', '✕', '□', '▬', '·', ''];
const INKS = ['accent', 'danger', 'accent', 'warning', 'quiet', 'quiet'];
/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS };

customElements.define('slot-grid', class extends HTMLElement {
  #canvas = Object.assign(document.createElement('canvas'), { tabIndex: 0 });
  #legend = plainText('', 'states');
  #reading = document.createElement('output');
  /** @type {Grid} */
  #grid = { states: '', owners: [], words: [], slot: '' };
  #slot = -1;

  connectedCallback() {
    this.replaceChildren(this.#canvas, this.#legend, this.#reading);
    this.#canvas.onpointermove = this.#canvas.onpointerdown = ({ offsetX, offsetY }) => {
      const [width, height] = this.#cell();
      this.#pick(Math.floor(offsetY / height) * COLUMNS + Math.floor(offsetX / width));
    };
    this.#canvas.onkeydown = (event) => {
      if (event.key in STEPS) {
        event.preventDefault();
        this.#pick(this.#slot + STEPS[event.key]);
      }
    };
    new ResizeObserver(() => this.#draw()).observe(this);
  }

  /** @param {Grid} grid */
  show(grid) {
    this.#grid = grid;
    this.#legend.replaceChildren(...grid.words.map((word, n) => {
      const entry = plainText(` ${word} ${grid.states.split(LETTERS[n]).length - 1}`);
      entry.prepend(Object.assign(plainText(SIGNS[n]), { style: `color: var(--${INKS[n]})` }));
      return entry;
    }));
    this.#draw();
  }

  #cell() {
    const width = this.clientWidth / COLUMNS;
    return [width, Math.min(width, 13)];
  }

  /** @param {number} slot */
  #pick(slot) {
    this.#slot = Math.max(0, Math.min(COLUMNS * ROWS - 1, slot));
    this.#draw();
  }

  #draw() {
    const { states, owners, words, slot: word } = this.#grid;
    const [width, height] = this.#cell();
    const pen = penFor(this.#canvas, COLUMNS * width, ROWS * height);
    const holders = owners.filter(({ slots }) => slots.includes(this.#slot));
    const theirs = new Set([this.#slot, ...holders.flatMap(({ slots }) => slots)]);
    const inks = INKS.map(colour);
    const [ground, ink] = ['ground', 'ink'].map(colour);
    [...states].forEach((letter, slot) => {
      const [x, y, w, h] = [(slot % COLUMNS) * width + 1, Math.floor(slot / COLUMNS) * height + 1, width - 2, height - 2];
      pen.fillStyle = ground;
      if (letter !== '?') pen.fillRect(x, y, w, h);
      pen.fillStyle = pen.strokeStyle = inks[LETTERS.indexOf(letter)];
      if (letter === 'd') pen.fillRect(x, y, w, h);
      if (letter === 'a') pen.strokeRect(x + 1, y + 1, w - 2, h - 2);
      if (letter === 'r') pen.fillRect(x, y + h / 3, w, h / 3);
      if (letter === 'g') pen.stroke(new Path2D(`M${x} ${y}l${w} ${h}m0 ${-h}l${-w} ${h}`));
      if (letter === '.') pen.fillRect(x + w / 2 - 0.5, y + h / 2 - 0.5, 1, 1);
      pen.strokeStyle = ink;
      if (theirs.has(slot)) pen.strokeRect(x - 0.5, y - 0.5, w + 1, h + 1);
    });
    const state = words[LETTERS.indexOf(states[this.#slot])];
    this.#reading.textContent = state ? [`${word} ${this.#slot}`, state, ...holders.map(({ mmsi }) => `MMSI ${mmsi}`)].join(' · ') : '';
  }
});
