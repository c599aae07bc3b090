// The last second of a transmission and the half second after it.
import uPlot from '/webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { colour } from './drawing.js';

/**
 * @typedef {{step_ms: number, steps_before: number, steps: number, lowest: number, highest: number,
 *   lines: {label: string, values: number[]}[]}} Plot
 */

const HEIGHT_PX = 190;
const STYLES = [{ name: 'line-0', dash: [], width: 2 }, { name: 'line-1', dash: [], width: 1.25 }, { name: 'line-5', dash: [4, 3], width: 1.5 }];

customElements.define('end-trace', class extends HTMLElement {
  /** @param {Plot} plot */
  show({ step_ms: stepMs, steps_before: stepsBefore, steps, lowest, highest, lines }) {
    const language = document.documentElement.lang || undefined;
    /** @type {(step: number) => number} */
    const secondsAt = (step) => (step - stepsBefore) * stepMs / 1000;
    const axis = { stroke: colour('quiet'), grid: { stroke: colour('rule'), width: 1 }, ticks: { show: false } };
    const chart = new uPlot({
      width: this.clientWidth,
      height: HEIGHT_PX,
      cursor: { show: false },
      legend: { live: false },
      scales: { x: { time: false, range: [secondsAt(0), secondsAt(steps)] }, y: { range: [lowest, highest] } },
      axes: [
        { ...axis, size: 28, incrs: [0.5], space: 30, values: (_, ticks) => ticks.map((tick) => `${tick.toLocaleString(language)} s`) },
        { ...axis, size: 66, values: (_, ticks) => ticks.map((tick) => `${tick} dBFS`) },
      ],
      series: [{}, ...lines.map(({ label }, n) => ({
        label, stroke: colour(STYLES[n].name), dash: STYLES[n].dash, width: STYLES[n].width, points: { show: false },
      }))],
    }, [lines[0].values.map((_, step) => secondsAt(step + 0.5)), ...lines.map(({ values }) => values)], this);
    new ResizeObserver(() => chart.setSize({ width: this.clientWidth, height: HEIGHT_PX })).observe(this);
  }
});
