// A line for each channel that was in use, with a bar for each transmission: filled if it named its sender.
import { plainText } from './drawing.js';

/** @typedef {{channel: string, from_s: number, to_s: number, named: boolean}} Bar */

customElements.define('activity-strip', class extends HTMLElement {
  /** @param {{caption: string, span_s: number, bars: Bar[]}} activity */
  show({ caption, span_s, bars }) {
    const lanes = [...new Set(bars.map(({ channel }) => channel))].map((name) => {
      const line = plainText('', 'line');
      for (const { from_s, to_s, named } of bars.filter(({ channel }) => channel === name)) {
        const bar = line.appendChild(document.createElement('i'));
        bar.className = named ? '' : 'nameless';
        bar.style.right = `${(100 * Math.max(0, to_s)) / span_s}%`;
        bar.style.width = `${(100 * (Math.min(span_s, from_s) - to_s)) / span_s}%`;
      }
      const lane = plainText('', 'lane');
      lane.append(plainText(name, 'channel'), line);
      return lane;
    });
    this.replaceChildren(plainText(caption, 'quiet caption'), ...lanes);
  }
});
