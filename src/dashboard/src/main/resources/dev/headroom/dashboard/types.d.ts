// The JSON that the page is drawn from; View.java is its source.

interface Charges { interest: number; spread: number; concentration: number; total: number }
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
  standalone: { rates: number; spread: number; migration: number };
  standardFormula: { current: Charges; from2027: Charges };
  contributions: Record<string, Named[]>;
  lossDistribution: { from: number; binWidth: number; shares: number[] };
  warnings: string[];
  trace: { parameters: string; portfolioVersion: string; settings: string; seed: number; programVersion: string };
}

interface Rolling {
  windowDays: number;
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
}

interface Notice { tone: string; text: string }

interface PortfolioView {
  id: string;
  figure: Figure | null;
  rolling: Rolling | null;
  madeAt: string | null;
  refusal: string | null;
  alerts: Notice[];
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

interface MarketView { currency: string; detail: MarketDetail | null; refusal: string | null; history: MarketPoint[] }

interface View { live: boolean; note: string; problems: string[]; portfolios: PortfolioView[]; markets: MarketView[];
  feeds: FeedView[];
  alerts: AlertState[] }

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
}

declare const uPlot: any;
