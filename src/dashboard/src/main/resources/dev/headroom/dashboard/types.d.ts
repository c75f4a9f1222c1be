// The JSON that the page is drawn from; View.java is its source.

interface Charges { interest: number; spread: number; concentration: number; equity: number; property: number; currency: number; total: number }
interface Reconciliation { statedMarketValue: number | null; leftOutShare: number; unexplainedShare: number }
interface Named { name: string; amount: number }

interface Figure {
  portfolio: string;
  asOf: string;
  currency: string;
  scenarios: number;
  value: number;
  scr: number;
  scrLow: number;
  scrHigh: number;
  expectedShortfall: number;
  solvencyRatio: number | null;
  assetsOnly: boolean;
  valueAtRisk: { horizonMonths: number; confidence: number; amount: number }[];
  standalone: { rates: number; spread: number; migration: number; others: Record<string, number> };
  marketDates: Record<string, string>;
  reconciliation: Reconciliation;
  standardFormula: { current: Charges; from2027: Charges };
  contributions: Record<string, Named[]>;
  lossDistribution: { from: number; binWidth: number; shares: number[] };
  warnings: string[];
  trace: { parameters: string; portfolioVersion: string; settings: string; seed: number; programVersion: string };
}

interface Rolling {
  windowDays: number;
  figures: number;
  previousAsOf: string | null;
  change: number | null;
  mean: number;
  low: number;
  high: number;
  attribution: { marketMove: number; recalibration: number; portfolioChange: number } | null;
  scores: { horizonMonths: number; confidence: number; scored: number; exceptions: number }[];
}

interface HistoryPoint {
  asOf: string;
  scr: number;
  scrLow: number;
  scrHigh: number;
  var95OneYear: number;
  var995OneMonth: number;
  standardFormulaCurrent: number;
  standardFormulaFrom2027: number;
  solvencyRatio: number | null;
}

interface PortfolioView {
  id: string;
  figure: Figure | null;
  rolling: Rolling | null;
  madeAt: string | null;
  refusal: string | null;
  previous: HistoryPoint | null;
  exceptions: { asOf: string; horizonMonths: number; confidence: number; valueAtRisk: number; loss: number }[];
  history: HistoryPoint[];
}

interface MarketPoint { asOf: string; intensity: number | null; marketPriceOfRisk: number[] }
interface FanPoint { tenor: number; today: number; quantiles: number[] }
interface SpreadPoint { rating: string; tenor: number; market: number; model: number }

interface MarketDetail {
  asOf: string;
  curveDate: string;
  creditDate: string | null;
  rateModel: string;
  creditModel: string | null;
  rSquared: number | null;
  fan: FanPoint[];
  spreads: SpreadPoint[];
  warnings: string[];
}

interface FeedView { currency: string; lastDate: string | null; quotedAt: string | null }

interface AlertState {
  id: string;
  kind: string;
  subject: string;
  asOf: string;
  raisedAt: string;
  active: boolean;
  message: string;
  withdrawn: boolean;
  count: number;
  changedAt: string;
}

interface FactorView { kind: string; name: string; date: string | null; level: number | null; volatility: number | null; monthEnds: Record<string, number>; warnings: string[] }
interface MarketView { currency: string; detail: MarketDetail | null; refusal: string | null; history: MarketPoint[]; factors: FactorView[] }

type Module = Record<string, number | null> & { total: number };

interface SolvencyFigures {
  market: Module;
  counterparty: Module;
  life: Module | null;
  health: Module | null;
  nonLife: Module | null;
  intangible: number;
  bscr: number;
  operational: number | null;
  adjustmentTp: number | null;
  adjustmentTax: number | null;
  scr: number;
  mcr: { total: number } | null;
  balanceSheet: { assets: number; bestEstimate: number; riskMargin: number | null; deferredTax: number | null; otherLiabilities: number; subordinated: number; excess: number };
  ownFunds: { tier1: number; restrictedTier1: number; tier2: number; tier3: number; eligibleScr: number; eligibleMcr: number };
  scrRatio: number | null;
  mcrRatio: number | null;
}

interface BothRules { current: SolvencyFigures; from2027: SolvencyFigures }
interface RatioPath { since: string; from: number; steps: { name: string; change: number }[]; to: number }

interface Position {
  date: string;
  currency: string;
  notGiven: string[];
  warnings: string[];
  headline: string;
  standardFormula: BothRules;
  internalModel: BothRules | null;
  trace: Figure["trace"] & { undertaking: string };
  change: RatioPath | null;
}

interface UndertakingView {
  name: string;
  position: Position | null;
  madeAt: string | null;
  refusal: string | null;
  history: { date: string; ratio: number | null; variants: Record<string, number> }[];
}

interface View {
  live: boolean;
  note: string;
  problems: string[];
  portfolios: PortfolioView[];
  markets: MarketView[];
  feeds: FeedView[];
  alerts: AlertState[];
  undertakings: UndertakingView[];
  ratioLimits: number[];
}

// The answers to uploads; Uploads.java is their source.

interface PortfolioReceipt {
  portfolio: string;
  currency: string;
  published: boolean;
  rowsRead: number;
  positions: number;
  statedMarketValue: number | null;
  fileTotal: number | null;
  leftOutShare: number;
  byType: Record<string, { positions: number; notional: number; statedMarketValue: number | null }>;
  unusedColumns: string[];
  leftOut: { row: number; reason: string; marketValue: number | null }[];
  value: number | null;
  reconciliation: Reconciliation | null;
  warnings: string[];
  notes: string[];
  refusal: string | null;
}

interface QuotesReceipt { published: boolean; markets: { currency: string; dates: number; from: string; to: string }[]; notes: string[] }

// The page's own.

/** A judgement; its tone is good, warn, bad or empty. */
interface Verdict { tone: string; text: string }

/** The latest figures of an undertaking or a portfolio, and their change since the date before. */
interface Headline {
  asOf: string;
  ratio: number | null;
  mcrRatio: number | null;
  scr: number;
  funds: number;
  money: import("./format.js").Money;
  since: string | null;
  ratioChange: number | null;
  scrChange: number | null;
}

interface Standing { name: string; hash: string; madeAt: string | null; refusal: string | null; verdict: Verdict; figures: Headline | null }
interface PageEntry { group: string; hash: string; name: string; tone?: string; summary?: string; isForm?: boolean; content: () => Node[] }
interface Level { y: number; label: string; color: string }

interface Line {
  label: string;
  values: (number | null)[];
  color: string;
  width?: number;
  dash?: number[];
  shape?: "dots" | "bars";
  unlisted?: boolean;
}

interface Chart {
  x: number[];
  /** The title of the x axis; absent for dates. */
  xLabel?: string;
  xFormat?: (value: number) => string;
  yLabel: string;
  yFormat: (value: number) => string;
  height: number;
  fromZero?: boolean;
  lines: Line[];
  /** Shaded between two lines, by their indices: the upper, then the lower. */
  bands?: { between: [number, number]; color: string }[];
  marks?: { x: number; label: string }[];
  /** Dashed lines across the chart. */
  levels?: Level[];
}

declare const uPlot: any;
