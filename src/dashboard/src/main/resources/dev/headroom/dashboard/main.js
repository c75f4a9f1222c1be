import { drawCharts } from "./charts.js";
import { banner, element, empty } from "./elements.js";
import { Money, day } from "./format.js";
import { marketPage } from "./market.js";
import { portfolioPage } from "./portfolio.js";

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

/**
 * The pages of a view. The address names the open one, so a reload stays on it.
 *
 * @param {View} shown
 */
function pagesOf(shown) {
  const { live } = shown;
  return [
    ...shown.portfolios.map((portfolio) => ({
      group: "Portfolios",
      hash: `#portfolio=${encodeURIComponent(portfolio.id)}`,
      name: portfolio.id,
      summary: portfolio.figure === null ? "No figure" : `SCR ${new Money(portfolio.figure.currency, portfolio.figure.scr).full(portfolio.figure.scr)}`,
      content: () => portfolioPage(portfolio, live),
    })),
    ...shown.markets.map((market) => ({
      group: "Markets",
      hash: `#market=${encodeURIComponent(market.currency)}`,
      name: market.currency,
      summary: market.detail === null ? "Warming up" : day(market.detail.asOf),
      content: () => marketPage(market, live),
    })),
  ];
}

function render() {
  const pages = pagesOf(view);
  const open = pages.find((page) => page.hash === location.hash) ?? pages.at(0);
  const links = pages.flatMap((page, index) => {
    const link = element("a", "", page.name, element("small", "", page.summary));
    link.href = page.hash;
    link.ariaCurrent = page === open ? "page" : null;
    return pages[index - 1]?.group === page.group ? [link] : [element("h2", "", page.group), link];
  });
  part("nav").replaceChildren(...links);
  const scrolled = scrollY;
  part("main").replaceChildren(
    ...view.problems.map((problem) => banner("bad", problem)),
    ...(view.note === "" ? [] : [banner("small", view.note)]),
    ...(open?.content() ?? [empty("Nothing has arrived yet. Send a market and a portfolio with: headroom publish --market FILE --portfolio FILE")]),
  );
  drawCharts();
  scrollTo(0, scrolled);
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
  const well = view.problems.length === 0;
  showStatus(well ? "good" : "bad", well ? "Live" : "The pipeline has a problem");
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
  if (text === null) {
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
