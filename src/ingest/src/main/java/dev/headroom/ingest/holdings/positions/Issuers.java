package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.COUNTRY;
import static dev.headroom.ingest.labels.HoldingsField.CUSIP;
import static dev.headroom.ingest.labels.HoldingsField.EXPOSURE;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISIN;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.SECTOR;

import dev.headroom.ingest.InputSettings.HoldingsInput;
import dev.headroom.ingest.holdings.names.Governments;
import dev.headroom.ingest.holdings.names.Instruments;
import dev.headroom.ingest.holdings.names.PositionTypes;
import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who owes each position, and how good they are for it. */
final class Issuers {
    /** What Solvency II's reporting templates give for no rating. */
    private static final String UNRATED_STEP = "9([.,]0)?";

    private static final Pattern ISIN_FORM = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");

    private static final Pattern TREASURY_WORD =
            Pattern.compile("\\b(treasur\\w+|gilts?|government|govt|bundes\\w+|staatsanleihen?)\\b");

    private final HoldingsHeader header;
    private final HoldingsInput settings;
    private final Notes notes;
    private final IssuerNames names;
    private final Map<String, List<Rating>> known = new HashMap<>();
    private final Map<String, Optional<String>> states = new HashMap<>();

    Issuers(HoldingsHeader header, List<Row> rows, HoldingsInput settings, Notes notes) {
        this.header = header;
        this.settings = settings;
        this.notes = notes;
        names = new IssuerNames(header, rows);
    }

    /** A position with its issuer, rating, exposure, sector and country. */
    Position of(Row row, Position position) {
        PositionType type = position.type();
        Rating rating = rating(row);
        PositionBuilder held = position.toBuilder().issuer(names.of(row)).rating(rating);
        held.exposure(rating == Rating.GOV ? Exposure.EXEMPT : Exposure.CORPORATE);
        if (type == PositionType.EQUITY || type == PositionType.EQUITY_OPTION) {
            equity(row, held);
        } else if (type == PositionType.CASH || PositionTypes.isLiability(type)) {
            if (rating == Rating.UNRATED) {
                held.rating(Rating.GOV).exposure(Exposure.EXEMPT);
            }
        } else if (!header.isPlain() && PositionTypes.isDebt(type) && rating != Rating.GOV) {
            debt(row, position.currency(), rating, held);
        }
        if (header.isPlain()) {
            held.sector(header.text(row, SECTOR)).country(statedCountry(row, rating));
        }
        String stated = header.text(row, EXPOSURE);
        if (!stated.isEmpty()) {
            Exposure named = SeriesLabel.constant(Exposure.values(), stated);
            held.exposure(named == null ? Labels.parse(Exposure.class, stated) : named);
        }
        return named(row, held.build());
    }

    private Position named(Row row, Position position) {
        PositionType type = position.type();
        if (position.rating() == Rating.UNRATED && PositionTypes.isDebt(type) && !header.isPlain()) {
            notes.add(
                    row,
                    "no rating"
                            + (header.ratingColumns().isEmpty()
                                    ? "; input.holdings.columns.rating can name its column"
                                    : ""));
        }
        // A share or property without an issuer is diversified, and a derivative without one has no counterparty.
        boolean owed = PositionTypes.isDebt(type) || PositionTypes.isLiability(type) || type == PositionType.CASH;
        if (!position.issuer().isEmpty() || !owed) {
            return position;
        }
        if (position.rating() != Rating.GOV && type != PositionType.CASH) {
            notes.add(row, "no issuer, so each counts as an issuer of its own");
        }
        return position.toBuilder().issuer(position.id()).build();
    }

    /** Whether a share is really a fund, whose holdings the file does not show. */
    boolean isFund(Row row) {
        String kind = header.kind(row);
        String name = Cells.words(header.text(row, NAME));
        return !header.isPlain()
                && (Instruments.FUND.in(kind)
                        || (kind.isEmpty() ? Instruments.FUND.in(name) : name.matches(".*\\b(etf|ucits|sicav)\\b.*")));
    }

    private void equity(Row row, PositionBuilder held) {
        String country = country(row);
        boolean other = !header.isPlain()
                && (isFund(row)
                        || header.kind(row).contains("unlisted")
                        || (country != null && !Countries.isInEeaOrOecd(country)));
        held.exposure(other ? Exposure.TYPE2 : Exposure.TYPE1);
        if (other) {
            notes.add(row, "equity of type 2, as a fund, unlisted, or from outside the EEA and the OECD");
        }
        if (isFund(row)) {
            held.issuer("");
        }
    }

    private void debt(Row row, String currency, Rating rating, PositionBuilder held) {
        String sector = Cells.words(header.kind(row) + " " + header.text(row, SECTOR));
        String issuer = names.written(row);
        if (Instruments.COVERED.in(sector)) {
            held.exposure(Exposure.COVERED);
        } else if (Governments.isSupranational(issuer)
                || isin(row).startsWith("EU")
                || (sector.matches(".*\\bsupra(nationals?)?\\b.*")
                        && !Instruments.NOT_CENTRAL_GOVERNMENT.in(sector)
                        && !Governments.isUnlistedSupranational(issuer))) {
            notes.add(row, "supranational issuers, taken as exempt");
            held.exposure(Exposure.EXEMPT)
                    .rating(rating == Rating.UNRATED || settings.riskFreeGovernments() ? Rating.GOV : rating);
        } else {
            String state = homeState(row, issuer, sector, currency);
            if (state != null) {
                government(row, state, currency, rating, held);
            }
        }
    }

    private void government(Row row, String state, String currency, Rating stated, PositionBuilder held) {
        boolean riskFree = stated == Rating.UNRATED || settings.riskFreeGovernments();
        boolean exempt = riskFree || (state.isEmpty() ? Countries.isOfEea(currency) : Countries.isInEea(state));
        held.rating(riskFree ? Rating.GOV : stated).exposure(exempt ? Exposure.EXEMPT : Exposure.OTHER_GOVERNMENT);
        if (names.of(row).isEmpty() && !state.isEmpty()) {
            held.issuer(Locale.forLanguageTag("und-" + state).getDisplayCountry(Locale.ENGLISH));
        }
        if (settings.sovereignSpreads() && !state.isEmpty()) {
            held.country(state);
            notes.add(row, "government bonds in their own currency, which move with their country's spread");
        } else if (riskFree) {
            notes.add(row, "government bonds in their own currency, taken as risk-free");
        } else {
            notes.add(
                    row,
                    "government bonds in their own currency, which keep their ratings; input.holdings.sovereignSpreads=true"
                            + " moves them with their country's spread, and input.holdings.riskFreeGovernments=true makes them risk-free");
        }
    }

    /** The state that owes a bond in its own currency: empty if it is not known which, and null if none does. */
    private @Nullable String homeState(Row row, String issuer, String sector, String currency) {
        if (Stream.of(ID, ISIN, CUSIP).anyMatch(field -> Governments.isUsTreasury(header.text(row, field)))) {
            return currency.equals("USD") ? "US" : null;
        }
        String state = states.computeIfAbsent(issuer, name -> Optional.ofNullable(Governments.stateOf(name)))
                .orElse(null);
        if (state != null) {
            // Ecuador and Puerto Rico use the dollar, but cannot print it.
            return Countries.uses(state, currency) && (!currency.equals("USD") || state.equals("US")) ? state : null;
        }
        String name = Cells.words(issuer);
        if (Instruments.NOT_CENTRAL_GOVERNMENT.in(sector)
                || !(Instruments.GOVERNMENT_SECTOR.in(sector) || Instruments.GOVERNMENT_NAME.in(name))) {
            return null;
        }
        String country = country(row);
        if (country == null) {
            return isin(row).isEmpty()
                            && TREASURY_WORD.matcher(sector + " " + name).find()
                    ? ""
                    : null;
        }
        // Other states' dollar bonds have US numbers too, and are never called Treasuries.
        return Countries.uses(country, currency) && (!isin(row).startsWith("US") || (sector + name).contains("treasur"))
                ? country
                : null;
    }

    /** The issuer's country, by its column or else by the ISIN; an international one shows none. */
    private @Nullable String country(Row row) {
        String named = Countries.of(header.text(row, COUNTRY));
        return named != null || isin(row).isEmpty()
                ? named
                : Countries.of(isin(row).substring(0, 2));
    }

    private String isin(Row row) {
        String text = header.text(row, header.has(ISIN) ? ISIN : ID).toUpperCase(Locale.ROOT);
        return ISIN_FORM.matcher(text).matches() ? text : "";
    }

    /** The state that owes a bond of the plain layout. A company's country is only where it is based. */
    private String statedCountry(Row row, Rating rating) {
        String text = Cells.key(header.name(COUNTRY)).equals("country") ? header.text(row, COUNTRY) : "";
        if (!text.isEmpty()
                && rating != Rating.GOV
                && header.text(row, EXPOSURE).matches("(?i)|corporate|covered")
                && SecurityNames.isCompany(names.written(row))) {
            notes.add(row, "the issuer is a company, so its country was not taken as a state that owes the bond");
            return "";
        }
        String code = Countries.of(text.length() == 2 ? text.toUpperCase(Locale.ROOT) : text);
        if (code == null && !text.isEmpty()) {
            throw row.error("the country " + Cells.quoted(text) + " is not an ISO code such as IT");
        }
        return code == null ? "" : code;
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
