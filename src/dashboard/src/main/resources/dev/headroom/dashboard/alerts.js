import { element, fold, link, moment } from "./elements.js";
import { day, daysOld, dayCount } from "./format.js";
import { ratioText } from "./ratio.js";

/** @type {Record<string, string>} */
const ALERT_TITLES = {
  "solvency-ratio": "Ratio below its limit",
  "refused-portfolio": "Portfolio refused",
  "held-tick": "Quotes held",
  "quiet-feed": "Feed silent",
  "scr-rise": "SCR rose",
  "dead-letter": "Unreadable records",
  "date-order": "Date out of order",
  outlier: "Quote left out",
};

/** These leave the figures standing, so they are amber. */
const LESSER_ALERTS = ["outlier", "date-order", "scr-rise"];

/** More would push the ratio off a phone's first screen. */
const MOST_ON_TOP = 3;
const MOST_PAST = 50;

/** A market's latest date is old after this many days. */
const FRESH_DAYS = 7;

/** @param {AlertState} alert */
function alertTone(alert) {
  return LESSER_ALERTS.includes(alert.kind) ? "warn" : "bad";
}

/**
 * What the alert's measure is now, since its message tells of the moment when it was raised.
 *
 * @param {AlertState} alert
 * @param {Standing | undefined} subject
 * @param {number[]} limits
 */
function presentValue(alert, subject, limits) {
  const now = subject?.figures;
  if (now && alert.kind === "solvency-ratio") {
    return `Now ${ratioText(alert.message.includes("MCR ratio") ? now.mcrRatio : now.ratio, limits)}`;
  }
  if (now && alert.kind === "scr-rise") {
    return `Now ${now.money.full(now.scr)}`;
  }
  return alert.count > 1 ? `${alert.count} records` : "";
}

/**
 * The active alerts: those about the open page's subject first, then the gravest. Each kind has its turn before any has a
 * second, so that standing breaches cannot hide a held tick.
 *
 * @param {View} view
 * @param {Standing[]} standings
 * @param {string} open the name of the open page's subject
 * @returns {Node[]}
 */
export function activeAlerts(view, standings, open) {
  const kinds = Object.keys(ALERT_TITLES);
  const rank = (/** @type {AlertState} */ alert) => kinds.indexOf(alert.kind) + (alert.subject === open ? 0 : kinds.length);
  const ranked = view.alerts.filter((alert) => alert.active).sort((a, b) => rank(a) - rank(b));
  const firsts = ranked.filter((alert) => ranked.find((other) => other.kind === alert.kind) === alert);
  const rows = [...new Set([...firsts, ...ranked])]
    .map((alert) => {
      const named = standings.filter((standing) => standing.name === alert.subject);
      // An undertaking may have the name of a portfolio.
      const subject = named.find((standing) => standing.hash.startsWith("#undertaking") === alert.message.includes("undertaking's")) ?? named.at(0);
      const ofPortfolio = subject?.hash.startsWith("#portfolio");
      const summary = [
        element("b", "", ofPortfolio && alert.kind === "solvency-ratio" ? "Portfolio’s ratio below its limit" : (ALERT_TITLES[alert.kind] ?? alert.kind)),
        subject ? link(subject.hash, alert.subject) : element("span", "", alert.subject),
        element("b", "now", presentValue(alert, subject, view.ratioLimits)),
        element("span", "soft when", ...(view.live ? ["Raised ", moment(alert.raisedAt)] : [`Since ${day(alert.asOf)}`])),
      ];
      const limit = alert.kind === "solvency-ratio" || alert.kind === "scr-rise";
      const message = element("p", "", limit ? `On ${day(alert.asOf)}: ${alert.message}` : alert.message);
      return fold(`alert ${alertTone(alert)}`, alert.id, [element("div", "", ...summary), message]);
    });
  const rest = rows.slice(MOST_ON_TOP);
  return [...rows.slice(0, MOST_ON_TOP), ...(rest.length === 0 ? [] : [fold("more", "more alerts", [`${rest.length} more active`], ...rest)])];
}

/**
 * The alerts that have ended, newest first.
 *
 * @param {View} view
 * @param {string | null} subject null for all
 */
export function pastAlerts(view, subject) {
  const items = view.alerts
    .filter((alert) => !alert.active && (subject === null || alert.subject === subject))
    .slice(0, MOST_PAST)
    .map((alert) => {
      const title = [ALERT_TITLES[alert.kind] ?? alert.kind, ...(subject === null ? [alert.subject] : []), day(alert.asOf)].join(" · ");
      const end = element("span", "soft", alert.withdrawn ? " · withdrawn" : " · ended", ...(view.live ? [" ", moment(alert.changedAt)] : []));
      return element("li", "", element("div", "", title, end), element("span", "soft", alert.message));
    });
  return items.length === 0 ? element("p", "empty", "No alert has ended.") : element("ul", "notices", ...items);
}

/**
 * How a market's feed stands.
 *
 * @param {View} view
 * @param {string} currency
 * @returns {Verdict}
 */
export function feedVerdict(view, currency) {
  const alert = view.alerts.find((each) => each.active && each.subject === currency && ["held-tick", "quiet-feed"].includes(each.kind));
  if (alert) {
    return { tone: "bad", text: ALERT_TITLES[alert.kind] };
  }
  if (view.markets.some((market) => market.currency === currency && market.refusal !== null)) {
    return { tone: "warn", text: "Not calibrated" };
  }
  const date = lastDate(view, currency);
  if (!view.live || date === null) {
    return { tone: "", text: date === null ? "No quotes" : "Replayed" };
  }
  return daysOld(date) > FRESH_DAYS ? { tone: "warn", text: `${dayCount(daysOld(date))} old` } : { tone: "good", text: "Up to date" };
}

/**
 * The latest date that a market has been sent.
 *
 * @param {View} view
 * @param {string} currency
 */
export function lastDate(view, currency) {
  return view.feeds.find((feed) => feed.currency === currency)?.lastDate ?? view.markets.find((market) => market.currency === currency)?.detail?.asOf ?? null;
}

/**
 * The worst that there is to say of a live pipeline. It is green only when the data is fresh.
 *
 * @param {View} view
 * @returns {Verdict}
 */
export function overallStatus(view) {
  const active = view.alerts.filter((alert) => alert.active);
  const ages = view.markets.flatMap((market) => lastDate(view, market.currency) ?? []).map(daysOld);
  if (view.problems.length > 0) {
    return { tone: "bad", text: "The pipeline has a problem" };
  }
  if (active.length > 0) {
    return { tone: active.some((alert) => alertTone(alert) === "bad") ? "bad" : "warn", text: `${active.length} active alert${active.length === 1 ? "" : "s"}` };
  }
  if (ages.length === 0) {
    return { tone: "", text: "Waiting for quotes" };
  }
  const oldest = Math.max(...ages);
  return oldest > FRESH_DAYS ? { tone: "warn", text: `Quotes are ${dayCount(oldest)} old` } : { tone: "good", text: "Live, with no alert" };
}
