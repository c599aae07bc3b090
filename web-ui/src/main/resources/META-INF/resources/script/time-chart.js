// Lines over time. Each has a dash of its own beside its colour.
import uPlot from '/webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { colour } from './drawing.js';

/** @typedef {{zone: string, unit: string, times: number[], lines: {label: string, values: (?number)[]}[]}} Chart */

const HEIGHT_PX = 260;
const DASHES = [[], [], [6, 3], [6, 3], [2, 2], [2, 2]];

customElements.define('time-chart', class extends HTMLElement {
  /** @param {Chart} chart */
  show({ zone, unit, times, lines }) {
    const language = document.documentElement.lang || undefined;
    /** @type {(options: Intl.DateTimeFormatOptions) => (seconds: number) => string} */
    const dates = (options) => (seconds) => new Date(1000 * seconds).toLocaleString(language, { timeZone: zone, ...options });
    const day = dates({ day: 'numeric', month: 'short' });
    const hour = dates({ hour: '2-digit', minute: '2-digit' });
    /** @type {(value: ?number) => string} */
    const amount = (value) => (value === null ? '–' : `${value.toLocaleString(language, { maximumFractionDigits: 2 })} ${unit}`);
    const axis = { stroke: colour('quiet'), grid: { stroke: colour('rule'), width: 1 }, ticks: { show: false } };
    const plot = new uPlot({
      width: this.clientWidth,
      height: HEIGHT_PX,
      tzDate: (seconds) => uPlot.tzDate(new Date(1000 * seconds), zone),
      scales: { y: { range: (_, __, most) => [0, 1.05 * most || 1] } },
      axes: [
        { ...axis, space: 80, values: (_, ticks) => ticks.map((tick) => (hour(tick) === '00:00' ? day(tick) : hour(tick))) },
        { ...axis, size: 60, values: (_, ticks) => ticks.map(amount) },
      ],
      series: [
        { label: zone, value: (_, time) => (time === null ? '–' : `${day(time)} ${hour(time)}`) },
        ...lines.map(({ label }, n) => /** @type {uPlot.Series} */ ({
          label, stroke: colour(`line-${n}`), dash: DASHES[n], width: 1.5, value: (_, value) => amount(value),
        })),
      ],
    }, [times, ...lines.map(({ values }) => values)], this);
    new ResizeObserver(() => plot.setSize({ width: this.clientWidth, height: HEIGHT_PX })).observe(this);
  }
});
