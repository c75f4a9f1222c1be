const UNITS = [
  { size: 1e9, suffix: "bn" },
  { size: 1e6, suffix: "m" },
  { size: 1e3, suffix: "k" },
];

/**
 * @param {number} value
 * @param {number} digits after the decimal point
 */
export function fixed(value, digits) {
  const text = Math.abs(value).toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/**
 * @param {number} fraction
 * @param {number} digits
 */
export function percent(fraction, digits) {
  return `${fixed(100 * fraction, digits)}%`;
}

/** Amounts in one unit, such as millions, so that those on a page can be compared at a glance. */
export class Money {
  /**
   * @param {string} currency
   * @param {number} typical an amount that should keep three or four digits
   */
  constructor(currency, typical) {
    const unit = UNITS.find(({ size }) => Math.abs(typical) >= size) ?? { size: 1, suffix: "" };
    this.currency = currency;
    this.size = unit.size;
    this.suffix = unit.suffix;
    this.digits = Math.abs(typical) / unit.size < 100 ? 2 : 1;
    this.unit = `${currency} ${unit.suffix}`.trim();
  }

  /** @param {number} amount */
  bare(amount) {
    return fixed(amount / this.size, this.digits);
  }

  /** @param {number} amount */
  full(amount) {
    return `${this.currency} ${this.bare(amount)}${this.suffix}`;
  }

  /** @param {number} amount */
  signed(amount) {
    return `${amount > 0 ? "+" : ""}${this.bare(amount)}`;
  }
}

/** @param {string} isoDate */
export function day(isoDate) {
  return new Date(isoDate).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

/** @param {string} isoDate */
export function epochSeconds(isoDate) {
  return Date.parse(isoDate) / 1000;
}

/** @param {number} days */
export function dayCount(days) {
  return days === 1 ? "1 day" : `${fixed(days, 0)} days`;
}

/** @param {string} isoDate */
export function daysOld(isoDate) {
  return Math.max(0, Math.floor((Date.now() - Date.parse(isoDate)) / 86400e3));
}

/**
 * @param {string} isoDate
 * @param {number} atSeconds
 */
export function age(isoDate, atSeconds) {
  return dayCount(Math.max(0, Math.floor((atSeconds - epochSeconds(isoDate)) / 86400)));
}

/**
 * A time by the reader's clock, and how long ago it was, such as "10:47, 3 min ago".
 *
 * @param {string} isoTime
 */
export function timeAgo(isoTime) {
  const time = new Date(isoTime);
  const minutes = Math.floor((Date.now() - time.getTime()) / 60e3);
  const today = time.toDateString() === new Date().toDateString();
  const clock = time.toLocaleString("en-GB", { ...(today ? {} : { day: "numeric", month: "short" }), hour: "2-digit", minute: "2-digit" });
  const long = minutes < 48 * 60 ? `${Math.floor(minutes / 60)} h` : dayCount(daysOld(isoTime));
  return `${clock}, ${minutes < 1 ? "just now" : `${minutes < 120 ? `${minutes} min` : long} ago`}`;
}

/** @param {number} change of a ratio, as a decimal */
export function points(change) {
  return `${change >= 0.0005 ? "+" : ""}${fixed(100 * change, 1)}`;
}

/** @param {string} label such as spread-income */
export function sentenceCase(label) {
  return label.charAt(0).toUpperCase() + label.slice(1).replaceAll("-", " ");
}
