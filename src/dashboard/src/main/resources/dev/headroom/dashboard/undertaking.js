import { pastAlerts } from "./alerts.js";
import { COLORS } from "./charts.js";
import { banner, bars, card, element, empty, link, madeLine, notices, tile } from "./elements.js";
import { day, percent, points } from "./format.js";
import { VARIANT_NAMES, fundsTable, moduleTree, variantTable } from "./modules.js";
import { inForce, ratioChart, ratioPanel, ratioText, undertakingStanding, verdict } from "./ratio.js";

/** A step of less than this, a twentieth of a point, is shown with the other small ones. */
const SMALLEST_STEP = 0.0005;

/**
 * @param {UndertakingView} undertaking
 * @param {View} view
 * @returns {Node[]}
 */
export function undertakingPage(undertaking, view) {
  const { name, position, refusal } = undertaking;
  const { figures } = undertakingStanding(undertaking, view.ratioLimits);
  const heading = element("header", "", element("h1", "", name));
  const refused = refusal === null ? [] : [banner("bad", refusal)];
  if (position === null || figures === null) {
    return [heading, ...refused, empty("This undertaking has no position yet.")];
  }
  heading.append(madeLine(position.date, undertaking.madeAt));
  if (view.live) {
    heading.append(element("span", "actions", link(`api/solvency/history.csv?undertaking=${encodeURIComponent(name)}`, "History (CSV)")));
  }
  const { money } = figures;
  const { trace } = position;
  const warnings = position.warnings.filter((text) => !text.startsWith("Not given")).map((text) => ({ tone: "warn", text }));
  return [
    heading,
    ...refused,
    ...solvencyLead(undertaking, view),
    element(
      "div",
      "half stack",
      card("", "Four ways to measure it", "Both rule sets, with either market module. The shaded one is in force", variantTable(position, money)),
      card("", "From the last date’s ratio to this one", "In points: own funds first, then the SCR", ...ratioPath(position.change)),
      card("", "Warnings", "About the latest position", notices(warnings, "No warnings.")),
      card("", "Past alerts", "Newest first", pastAlerts(view, name)),
    ),
    element(
      "div",
      "half stack",
      card("", "The SCR by module", "The parts of a module are before diversification within it", moduleTree(position, money)),
      card("", "Own funds", "From the regulatory balance sheet", fundsTable(position, money)),
    ),
    element("footer", "", `Parameters ${trace.parameters} · undertaking ${trace.undertaking} · portfolios ${trace.portfolioVersion} · settings ${trace.settings} · seed ${trace.seed} · Headroom ${trace.programVersion}`),
  ];
}

/**
 * The ratio in force, beside its history, and what it leaves out.
 *
 * @param {UndertakingView} undertaking
 * @param {View} view
 * @returns {Node[]}
 */
export function solvencyLead(undertaking, { ratioLimits }) {
  const { position, history } = undertaking;
  const standing = undertakingStanding(undertaking, ratioLimits);
  if (position === null || standing.figures === null) {
    return [];
  }
  const { money, funds, scr } = standing.figures;
  const { mcr, mcrRatio, ownFunds } = inForce(position);
  const minimum = mcr === null ? tile("MCR ratio", "Not given", "") : tile("MCR ratio", ratioText(mcrRatio, [1]), `MCR ${money.bare(mcr.total)}${money.suffix}`);
  minimum.classList.toggle("bad", mcr !== null && verdict(mcrRatio, [1], ownFunds.eligibleMcr).tone === "bad");
  const amount = (/** @type {string} */ label, /** @type {number} */ value) => tile(label, `${money.bare(value)}${money.suffix}`, money.currency);
  const colors = [COLORS.amber, COLORS.violet, COLORS.teal, COLORS.grey];
  const others = Object.entries(VARIANT_NAMES)
    .map(([key, label], index) => ({ key, label, values: history.map((point) => point.variants[key] ?? null), color: colors[index], width: 1.2 }))
    .filter(({ key, values }) => key !== position.headline && values.some((value) => value !== null));
  const lines = [{ label: "In force", values: history.map((point) => point.ratio), color: COLORS.blue, width: 2.8 }, ...others];
  return [
    element(
      "section",
      "card third lead",
      ratioPanel("Solvency ratio", standing.verdict, standing.figures, ratioLimits),
      element("div", "facts", amount("Own funds", funds), Object.assign(amount("SCR", scr), { id: "scr" }), minimum),
      element("span", "soft small", `In force: ${(VARIANT_NAMES[position.headline] ?? position.headline).toLowerCase().replace("today", "today’s rules").replace("2027", "the rules of 2027")}`),
    ),
    card("two-thirds", "Solvency ratio over time", "Eligible own funds over the SCR. Drag to zoom.", ratioChart(history.map((point) => point.date), lines, ratioLimits, 190)),
    ...(position.notGiven.length === 0 ? [] : [banner("warn", `Not given, and counted as zero: ${position.notGiven.join(", ")}.`)]),
  ];
}

/** @param {RatioPath | null} path */
function ratioPath(path) {
  if (path === null) {
    return [empty("There is no earlier position to compare with.")];
  }
  const large = path.steps.filter((step) => Math.abs(step.change) >= SMALLEST_STEP);
  const rest = large.reduce((left, step) => left - step.change, path.to - path.from);
  let reached = 0;
  const steps = [...large, ...(Math.abs(rest) < SMALLEST_STEP ? [] : [{ name: "Smaller items", change: rest }])].map(({ name, change }) => {
    reached += change;
    return { name, amount: change, start: reached - change };
  });
  const chart = bars([...steps, { name: "In all", amount: path.to - path.from }], points);
  chart.classList.add("gains");
  return [element("p", "", `From ${percent(path.from, 1)} on ${day(path.since)} to `, element("b", "", percent(path.to, 1))), chart];
}
