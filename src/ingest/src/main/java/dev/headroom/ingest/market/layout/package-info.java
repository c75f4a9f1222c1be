/**
 * The layouts in which curves are published: long, wide, turned and EIOPA's. Each gives observations as they are
 * written. It uses {@code table}, {@code labels} and the settings.
 */
package dev.headroom.ingest.market.layout;
