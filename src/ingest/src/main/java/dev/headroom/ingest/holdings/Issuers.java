package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.EXPOSURE;
import static dev.headroom.ingest.labels.HoldingsField.ISIN;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.SECTOR;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.PositionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Who owes each position, and how good they are for it. */
final class Issuers {
    /** What Solvency II's reporting templates give for no rating. */
    private static final String UNRATED_STEP = "9([.,]0)?";

    record Credit(Rating rating, Exposure exposure) {}

    private final HoldingsHeader header;
    private final HoldingsInput settings;
    private final Notes notes;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, List<Rating>> known = new HashMap<>();

    Issuers(HoldingsHeader header, List<Row> rows, HoldingsInput settings, Notes notes) {
        this.header = header;
        this.settings = settings;
        this.notes = notes;
        // Names that differ only in case or punctuation are one issuer, which defaults once and is concentrated as one.
        rows.forEach(
                row -> spellings.merge(identity(written(row)), written(row), (a, b) -> a.compareTo(b) <= 0 ? a : b));
    }

    private String identity(String name) {
        return header.isPlain() || Cells.key(name).isEmpty() ? name.toLowerCase(Locale.ROOT) : Cells.key(name);
    }

    private String written(Row row) {
        String issuer = header.text(row, ISSUER);
        return issuer.isEmpty() ? Instruments.issuerIn(header.text(row, NAME)) : issuer;
    }

    String name(Row row, PositionType type, Rating rating, String id) {
        String name = spellings.getOrDefault(identity(written(row)), "");
        // A share or property without an issuer is diversified, and a derivative without one has no counterparty.
        if (!PositionTypes.isDebt(type) && !PositionTypes.isLiability(type) && type != PositionType.CASH) {
            return name;
        }
        if (name.isEmpty() && rating != Rating.GOV && type != PositionType.CASH) {
            notes.add(row, "no issuer, so each counts as an issuer of its own");
        }
        return name.isEmpty() ? id : name;
    }

    Credit credit(Row row, PositionType type, String currency) {
        Rating rating = rating(row);
        Exposure exposure = Exposure.CORPORATE;
        if (type == PositionType.EQUITY || type == PositionType.EQUITY_OPTION) {
            exposure = Exposure.TYPE1;
        } else if (type == PositionType.CASH || PositionTypes.isLiability(type)) {
            rating = rating == Rating.UNRATED ? Rating.GOV : rating;
        } else if (!header.isPlain() && rating != Rating.GOV) {
            String sector = Cells.words(header.kind(row) + " " + header.text(row, SECTOR));
            if (Instruments.COVERED.in(sector)) {
                exposure = Exposure.COVERED;
            } else if (isHomeGovernment(row, sector, currency)) {
                exposure = Countries.isOfEea(currency) ? Exposure.EXEMPT : Exposure.OTHER_GOVERNMENT;
                rating = governmentRating(row, rating);
            }
        }
        if (rating == Rating.UNRATED && !header.isPlain()) {
            notes.add(
                    row,
                    "no rating"
                            + (header.ratingColumns().isEmpty()
                                    ? "; input.holdings.columns.rating can name its column"
                                    : ""));
        }
        String stated = header.text(row, EXPOSURE);
        if (!stated.isEmpty()) {
            Exposure named = SeriesLabel.constant(Exposure.values(), stated);
            return new Credit(rating, named == null ? Labels.parse(Exposure.class, stated) : named);
        }
        return new Credit(rating, rating == Rating.GOV ? Exposure.EXEMPT : exposure);
    }

    /** The state that owes a bond of the plain layout, or empty. */
    String country(Row row) {
        String code = header.isPlain() ? header.text(row, HoldingsField.COUNTRY).toUpperCase(Locale.ROOT) : "";
        if (!code.isEmpty() && Countries.currency(code, Integer.MAX_VALUE).isEmpty()) {
            throw row.error("the country " + Cells.quoted(code) + " is not an ISO code such as IT");
        }
        return code.equals("UK") ? "GB" : code;
    }

    private Rating governmentRating(Row row, Rating stated) {
        if (stated == Rating.UNRATED || settings.riskFreeGovernments()) {
            notes.add(row, "government bonds in their own currency, taken as risk-free");
            return Rating.GOV;
        }
        notes.add(
                row,
                "government bonds in their own currency, which keep their ratings and so need credit curves;"
                        + " input.holdings.riskFreeGovernments=true makes them risk-free");
        return stated;
    }

    /** A central government in its own currency. The ISIN shows whose currency that is; an international one does not. */
    private boolean isHomeGovernment(Row row, String sector, String currency) {
        String name = Cells.words(header.text(row, ISSUER).isEmpty() ? written(row) : header.text(row, ISSUER));
        boolean government = !Instruments.NOT_CENTRAL_GOVERNMENT.in(sector)
                && (Instruments.GOVERNMENT_SECTOR.in(sector) || Instruments.GOVERNMENT_NAME.in(name));
        String isin =
                header.text(row, header.has(ISIN) ? ISIN : HoldingsField.ID).toUpperCase(Locale.ROOT);
        if (isin.matches("[A-Z]{2}[A-Z0-9]{9}\\d")) {
            // Other states' dollar bonds have US numbers too, and are never called Treasuries.
            return government
                    && Countries.uses(isin.substring(0, 2), currency)
                    && (!isin.startsWith("US") || isin.startsWith("US912") || (sector + name).contains("treasur"));
        }
        return government
                && (sector + " " + name)
                        .matches(".*\\b(treasur\\w+|gilts?|government|govt|bundes\\w+|staatsanleihen?)\\b.*");
    }

    private Rating rating(Row row) {
        List<Rating> ratings = new ArrayList<>();
        for (int column : header.ratingColumns()) {
            String text = row.text(column);
            // A notch is punctuation, which the lenient look-up of other mappings would drop.
            String mapped = settings.ratings().getOrDefault(text, text);
            if (Ratings.isDefault(mapped)) {
                notes.add(row, "warning: rated as in default, and valued as CC");
            }
            if (mapped.matches(UNRATED_STEP) && holdsSteps(column)) {
                continue;
            }
            if (mapped.matches("\\d") && !holdsSteps(column)) {
                notes.add(row, "ratings in digits were read as credit quality steps, 0 for AAA to 6 for CCC");
            }
            ratings.addAll(known.computeIfAbsent(mapped, Ratings::in));
        }
        return Ratings.combined(ratings);
    }

    private boolean holdsSteps(int column) {
        return Cells.words(header.row().text(column)).matches(".*(cqs|step).*");
    }
}
