/* global uPlot */
// Draws the report's charts, which are listed in the order of their hosts.
"use strict";

const INK = "#1c2733";
const BLUE = "#1f5fa8";
const RED = "#c22f2f";
const AXIS = { stroke: "#566575", font: "11px system-ui, sans-serif", grid: { stroke: "#e6ebf0", width: 1 }, ticks: { show: false } };
const NO_POINTS = { show: false };
const SECONDS_A_DAY = 86400;

/** Where a share of 0 or 1 is drawn. */
const EDGE = 0.001;

function logOdds(share) {
  const inside = Math.max(EDGE, Math.min(1 - EDGE, share));
  return Math.log(inside / (1 - inside));
}

function dots(color) {
  return { stroke: color, paths: () => null, points: { show: true, size: 6, fill: color } };
}

/** Both axes are in log-odds, so that the tails show. */
function calibration(chart) {
  const range = [logOdds(chart.x[0] > 0.5 ? 0.5 : 0), logOdds(1)];
  const ticks = [0.005, 0.05, 0.5, 0.95, 0.995].filter((tick) => logOdds(tick) >= range[0]);
  const axis = { ...AXIS, splits: () => ticks.map(logOdds), values: () => ticks.map((tick) => `${+(100 * tick).toFixed(1)}%`) };
  const x = chart.x.map(logOdds);
  return {
    options: {
      scales: { x: { time: false, range }, y: { range } },
      axes: [{ ...axis, size: 24 }, axis],
      series: [{}, { stroke: "#8795a5", dash: [4, 3], points: NO_POINTS }, dots(BLUE)],
    },
    data: [x, x, chart.shares.map((share) => Math.max(logOdds(share), range[0]))],
  };
}

function bands(chart) {
  const number = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
  const unit = chart.type === "percent" ? "%" : "";
  const edge = { stroke: "transparent", points: NO_POINTS };
  return {
    options: {
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      axes: [{ ...AXIS, size: 36 }, { ...AXIS, values: (_, ticks) => ticks.map((tick) => number.format(tick) + unit) }],
      series: [{}, edge, edge, { stroke: INK, width: 1.2, points: NO_POINTS }, dots(RED)],
      bands: [{ series: [1, 2], fill: "rgba(31, 95, 168, 0.18)" }],
    },
    data: [
      chart.x.map((day) => day * SECONDS_A_DAY),
      chart.high,
      chart.low,
      chart.outcome,
      chart.outcome.map((outcome, i) => (chart.breaches.includes(i) ? outcome : null)),
    ],
  };
}

const charts = JSON.parse(document.getElementById("charts").textContent);
document.querySelectorAll(".chart").forEach((host, i) => {
  const { options, data } = charts[i].type === "calibration" ? calibration(charts[i]) : bands(charts[i]);
  const size = () => ({ width: host.clientWidth, height: host.clientHeight });
  host.setAttribute("aria-label", host.previousElementSibling.textContent);
  const plot = new uPlot({ ...size(), legend: { show: false }, ...options }, data, host);
  window.addEventListener("resize", () => plot.setSize(size()));
});
