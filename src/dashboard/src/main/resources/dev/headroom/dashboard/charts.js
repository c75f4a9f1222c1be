/* global uPlot */
import { element } from "./elements.js";
import { day } from "./format.js";

export const COLORS = { blue: "#1c5cab", teal: "#2a9d8f", amber: "#d98e1f", violet: "#8a5fbf", grey: "#7d8a9a", red: "#b3362b", brown: "#99600a" };
export const PALETTE = Object.values(COLORS);

const AXIS = {
  stroke: "#5b6878",
  font: "11px Inter, system-ui, sans-serif",
  labelFont: "11px Inter, system-ui, sans-serif",
  labelSize: 16,
  grid: { stroke: "#edf0f4", width: 1 },
  ticks: { show: false },
};

/** @type {{host: HTMLElement, chart: Chart}[]} */
let waiting = [];
/** @type {{destroy: () => void}[]} */
let drawn = [];

/**
 * A place for a chart, which is drawn by {@link drawCharts} once its width is known.
 *
 * @param {Chart} chart
 */
export function plot(chart) {
  const host = element("div", "");
  host.style.minHeight = `${chart.height + 22}px`;
  waiting.push({ host, chart });
  return host;
}

/** Releases the charts of the last page and draws those of this one. */
export function drawCharts() {
  drawn.forEach((old) => old.destroy());
  drawn = waiting.map(({ host, chart }) => new uPlot(chartOptions(chart, host.clientWidth), [chart.x, ...chart.lines.map((line) => line.values)], host));
  waiting = [];
}

/**
 * @param {Chart} chart
 * @param {number} width
 */
function chartOptions(chart, width) {
  const dated = chart.xLabel === undefined;
  const xFormat = chart.xFormat ?? ((/** @type {number} */ seconds) => day(new Date(seconds * 1000).toISOString()));
  const bars = chart.lines.some((line) => line.shape === "bars");
  return {
    width,
    height: chart.height,
    padding: [chart.marks ? 18 : 8, 20, 0, 0],
    tzDate: (/** @type {number} */ seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    legend: { show: !bars },
    cursor: { y: false, show: !bars, drag: { x: dated } },
    scales: {
      x: { time: dated, ...(dated && chart.x.length === 1 ? { range: [chart.x[0] - 604800, chart.x[0] + 604800] } : {}) },
      y: yScale(chart),
    },
    axes: [
      { ...AXIS, size: dated ? 36 : 26, label: chart.xLabel, ...(dated ? { space: 70, incrs: DATE_STEPS, values: DATE_TICKS } : {}) },
      { ...AXIS, size: 46, label: chart.yLabel },
    ],
    series: [{ label: chart.xLabel ?? "Date", value: legendValue(xFormat, chart.x) }, ...chart.lines.map((line) => seriesOf(line, chart))],
    bands: (chart.bands ?? []).map(({ between, color }) => ({ series: between.map((index) => index + 1), fill: color })),
    hooks: { draw: [(/** @type {any} */ canvas) => drawMarks(canvas, chart.marks ?? []), (/** @type {any} */ canvas) => drawLevels(canvas, chart.levels ?? [])] },
  };
}

/**
 * The levels always stay in view.
 *
 * @param {Chart} chart
 */
function yScale({ fromZero, levels = [] }) {
  if (levels.length > 0) {
    const heights = levels.map((level) => level.y);
    return { range: (/** @type {unknown} */ _canvas, /** @type {number | null} */ low, /** @type {number | null} */ high) => uPlot.rangeNum(Math.min(low ?? Infinity, ...heights), Math.max(high ?? -Infinity, ...heights), 0.1, true) };
  }
  return fromZero ? { range: { min: { pad: 0.1, soft: 0, mode: 1 }, max: { pad: 0.1 } } } : {};
}

/** Figures are dated by the day, so no ticks are closer. uPlot takes 30 days for a month and 365 for a year. */
const DATE_STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650, 9125].map((days) => days * 86400);

/** By the distance between ticks in seconds: the label, and the one for the first tick of a year. */
const DATE_TICKS = [
  [365 * 86400, "{YYYY}", null, null, null, null, null, null, 1],
  [28 * 86400, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [0, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
];

/**
 * The value under the cursor, or else the last one.
 *
 * @param {(value: number) => string} format
 * @param {(number | null)[]} values
 */
function legendValue(format, values) {
  return (/** @type {unknown} */ _canvas, /** @type {unknown} */ _value, /** @type {number} */ _series, /** @type {number | null} */ index) => {
    const value = values[index ?? values.length - 1];
    return value === null || value === undefined ? "–" : format(value);
  };
}

/**
 * @param {Line} line
 * @param {Chart} chart
 */
function seriesOf(line, chart) {
  const common = {
    label: line.label,
    class: line.unlisted ? "unlisted" : undefined,
    stroke: line.color,
    width: line.width ?? 1.5,
    dash: line.dash,
    spanGaps: true,
    value: legendValue(chart.yFormat, line.values),
    points: { show: chart.x.length === 1 },
  };
  if (line.shape === "dots") {
    return { ...common, paths: () => null, points: { show: true, size: 7, fill: line.color } };
  }
  return line.shape === "bars" ? { ...common, width: 0, fill: line.color, paths: uPlot.paths.bars({ size: [0.9] }) } : common;
}

/**
 * @param {any} canvas a uPlot
 * @param {{x: number, label: string}[]} marks
 */
function drawMarks(canvas, marks) {
  const { ctx, bbox } = canvas;
  for (const mark of marks) {
    const x = canvas.valToPos(mark.x, "x", true);
    ctx.save();
    ctx.fillStyle = COLORS.red;
    ctx.font = `${11 * devicePixelRatio}px Inter, system-ui, sans-serif`;
    ctx.textAlign = "center";
    ctx.textBaseline = "bottom";
    ctx.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
    ctx.fillText(mark.label, x, bbox.top - 2);
    ctx.restore();
  }
}

/**
 * @param {any} canvas a uPlot
 * @param {Level[]} levels
 */
function drawLevels(canvas, levels) {
  const { ctx, bbox } = canvas;
  for (const { y, label, color } of levels) {
    const height = canvas.valToPos(y, "y", true);
    ctx.save();
    Object.assign(ctx, { strokeStyle: color, fillStyle: color, lineWidth: devicePixelRatio, textAlign: "left", textBaseline: "top" });
    ctx.font = `${11 * devicePixelRatio}px Inter, system-ui, sans-serif`;
    ctx.setLineDash([5 * devicePixelRatio, 4 * devicePixelRatio]);
    ctx.beginPath();
    ctx.moveTo(bbox.left, height);
    ctx.lineTo(bbox.left + bbox.width, height);
    ctx.stroke();
    ctx.fillText(label, bbox.left + 4, height + 3);
    ctx.restore();
  }
}
