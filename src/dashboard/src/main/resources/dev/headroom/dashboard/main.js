import { activeAlerts, feedVerdict, lastDate, overallStatus } from "./alerts.js";
import { drawCharts } from "./charts.js";
import { ageMoments, banner, element, link, moment } from "./elements.js";
import { day } from "./format.js";
import { marketPage } from "./market.js";
import { overviewPage } from "./overview.js";
import { portfolioPage } from "./portfolio.js";
import { portfolioStanding, ratioText, undertakingStanding } from "./ratio.js";
import { undertakingPage } from "./undertaking.js";
import { uploadPage } from "./upload.js";
import { whatIfPage } from "./whatif.js";

/** A figure announces itself; health and a market that is warming up are asked for this often. */
const POLL_MS = 3000;
const SHORTEST_REFRESH_MS = 300;

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {View} */
let view = JSON.parse(part("view").textContent ?? "");
let viewText = "";
let refreshing = false;
let refreshAgain = false;

/** The address of what the main area shows. */
let drawnHash = "";

/**
 * @param {Standing} standing
 * @param {string} group
 * @param {() => Node[]} content
 * @returns {PageEntry}
 */
function subjectEntry({ name, hash, verdict, figures, refusal }, group, content) {
  const ratio = figures?.ratio == null ? "" : `${ratioText(figures.ratio, view.ratioLimits)} · `;
  const summary = figures === null || refusal !== null ? verdict.text : `${ratio}SCR ${figures.money.full(figures.scr)}`;
  return { group, hash, name, tone: verdict.tone, summary, content };
}

/**
 * The pages of the view. The address names the open one, so a reload stays on it.
 *
 * @returns {PageEntry[]}
 */
function pageEntries() {
  const { ratioLimits, live } = view;
  const valued = view.portfolios.filter((portfolio) => portfolio.figure !== null).map((portfolio) => portfolio.id);
  const forms = [
    { hash: "#what-if", name: "What if", content: () => whatIfPage(valued, new URLSearchParams(location.hash.slice(1)).get("portfolio")) },
    { hash: "#upload", name: "Upload", content: uploadPage },
  ];
  return [
    { group: "", hash: "#overview", name: "Overview", content: () => overviewPage(view) },
    ...(live ? forms.map((form) => ({ ...form, group: "", isForm: true })) : []),
    ...view.undertakings.map((undertaking) => subjectEntry(undertakingStanding(undertaking, ratioLimits), "Undertakings", () => undertakingPage(undertaking, view))),
    ...view.portfolios.map((portfolio) => subjectEntry(portfolioStanding(portfolio, ratioLimits), "Portfolios", () => portfolioPage(portfolio, view))),
    ...view.markets.map((market) => {
      const date = lastDate(view, market.currency);
      return {
        group: "Markets",
        hash: `#market=${encodeURIComponent(market.currency)}`,
        name: market.currency,
        tone: feedVerdict(view, market.currency).tone,
        summary: date === null ? "Warming up" : day(date),
        content: () => marketPage(market, live),
      };
    }),
  ];
}

function render() {
  const pages = pageEntries();
  const open = pages.find((page) => page.hash === location.hash.split("&")[0]) ?? pages[0];
  const links = pages.flatMap((page, index) => {
    const entry = link(page.hash, page.name, ...(page.summary ? [element("small", page.tone ?? "", page.summary)] : []));
    entry.ariaCurrent = page === open ? "page" : null;
    return (pages[index - 1]?.group ?? "") === page.group ? [entry] : [element("h2", "", page.group), entry];
  });
  part("nav").replaceChildren(...links);
  const standings = [
    ...view.undertakings.map((undertaking) => undertakingStanding(undertaking, view.ratioLimits)),
    ...view.portfolios.map((portfolio) => portfolioStanding(portfolio, view.ratioLimits)),
  ];
  const moved = drawnHash !== location.hash;
  const scrolled = moved ? 0 : scrollY;
  part("alerts").replaceChildren(
    ...view.problems.map((problem) => banner("bad", problem)),
    ...activeAlerts(view, standings, open.name),
    ...(view.note === "" ? [] : [banner("small", view.note)]),
  );
  // Redrawing a form would lose what is being typed into it.
  if (moved || !open.isForm || part("main").querySelector("form") === null) {
    part("main").replaceChildren(...open.content());
    drawCharts();
    scrollTo(0, scrolled);
  }
  drawnHash = location.hash;
}

/** @param {boolean} shown whether a phone shows the list of pages */
function showMenu(shown) {
  part("menu").ariaExpanded = String(shown);
}

/**
 * @param {string} tone
 * @param {string} text
 */
function showStatus(tone, text) {
  part("status").className = tone;
  part("status").textContent = text;
}

function showHealth() {
  const { tone, text } = overallStatus(view);
  showStatus(tone, text);
  const latest = view.feeds.flatMap((feed) => feed.quotedAt ?? []).sort().at(-1);
  part("status").append(...(latest ? [element("small", "", "Last quote ", moment(latest))] : []));
}

async function refresh() {
  refreshAgain = refreshing;
  if (refreshing) {
    return;
  }
  refreshing = true;
  const text = await fetch(`view.json?${location.hash.slice(1)}`)
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  setTimeout(() => {
    refreshing = false;
    if (refreshAgain) {
      void refresh();
    }
  }, SHORTEST_REFRESH_MS);
  ageMoments();
  if (text === null) {
    if (drawnHash !== location.hash) {
      render();
    }
    showStatus("bad", "Offline: these are the last figures received");
    return;
  }
  if (text !== viewText) {
    viewText = text;
    view = JSON.parse(text);
    render();
  }
  showHealth();
}

part("menu").onclick = () => showMenu(part("menu").ariaExpanded !== "true");
part("nav").onclick = () => showMenu(false);
addEventListener("resize", render);
render();
if (view.live) {
  showHealth();
  addEventListener("hashchange", () => {
    viewText = "";
    void refresh();
  });
  new EventSource("api/scr/stream").onmessage = refresh;
  setInterval(refresh, POLL_MS);
} else {
  addEventListener("hashchange", render);
  showStatus("", "Report of a replay");
}
