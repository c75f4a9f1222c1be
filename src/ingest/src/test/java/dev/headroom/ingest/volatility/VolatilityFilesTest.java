package dev.headroom.ingest.volatility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.market.MarketFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolatilityFilesTest extends FileFixture {
    private static final String HEADER = "date,currency,kind,series,expiry,tenor,moneyness_pct,quote,vol\n";
    private static final List<String> GRID = List.of(
            "2025-08-29,EUR,swaption,,6m,1y,,normal-bp,44",
            "2025-08-29,EUR,swaption,,6m,10y,,normal-bp,63.5",
            "2025-08-29,EUR,swaption,,5y,10y,,normal-bp,71");

    @Test
    void thePlainLayoutIsWrittenAsItIsRead() {
        List<String> rows = List.of(
                GRID.get(0),
                "2025-08-29,EUR,cap,,5y,,,normal-bp,65",
                "2025-08-29,EUR,equity,\"A, B\",3m,,80,lognormal-pct,27.25");

        assertThat(lines(market(HEADER + String.join("\n", rows)))).isEqualTo(rows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EUR ATM swaption normal vols (bp), 29 Aug 2025\nExpiry\\Tenor,1Y,10Y\n6M,44,63.5\n5Y,,71\nSource: a broker",
                "Currency;EUR\nDate;29.08.2025\n\n;1Yr;10Yr\n6Mo;44,0;63,5\n5Yr;-;71,0",
                "date,currency,expiry,1y,10y\n2025-08-29,EUR,6m,44,63.5\n2025-08-29,EUR,5y,n/a,71",
                "EUR swaptions\n2025-08-29,1y,10y\n6m,0.44%,0.635%\n5y,,0.71%",
                "EUR as of August 29 2025\nExpiry (years),1,10\n0.5,0.0044,0.00635\n5,,0.0071"
            })
    void aBrokersGridIsRead(String text) {
        assertThat(lines(market(text))).isEqualTo(GRID);
    }

    @Test
    void aGridTakesItsDateAndCurrencyFromTheFilesName() {
        Path file = file("eur_swaptions_20250829.csv", ",1Y,10Y\n6M,44,63.5\n5Y,,71");

        assertThat(lines(MarketFiles.read(List.of(file), InputSettings.DEFAULTS)))
                .isEqualTo(GRID);
    }

    @Test
    void gridsOfSeveralDatesMayFollowEachOther() {
        assertThat(market("EUR 2025-08-28\n,1Y,10Y\n6M,41,62\n2025-08-29\n,1Y,10Y\n6M,44,63.5")
                        .snapshots())
                .extracting(day -> day.date() + " " + day.volatilities().get(0).vol())
                .containsExactly("2025-08-28 41.0", "2025-08-29 44.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2025-08-29,EUR,swaption,,6m,,,normal-bp,44 | needs a tenor",
                "2025-08-29,EUR,swaption,,6m,1y,,lognormal-pct,44 | must be quoted as normal-bp",
                "2025-08-29,EUR,swaption,,6m,1y,,normal-bp,0.0044 | write 65 for 65 bp",
                "2025-08-29,EUR,swaption,,6m,1y,,normal-bp,-44 | above 0",
                "2025-08-29,EUR,equity,,6m,,100,lognormal-pct,20 | needs its index",
                "2025-08-29,EUR,equity,X,6m,,0.9,lognormal-pct,20 | give it in percent",
                "2025-08-29,EUR,bond,,6m,,,normal-bp,44 | not one of swaption, cap, equity",
                "2025-08-29,EURO,cap,,6m,,,normal-bp,44 | not a currency code"
            })
    void aBadRowIsRefusedWithItsLine(String row, String cause) {
        assertRefused(() -> market(HEADER + row), "market.csv, line 2", cause);
    }

    @Test
    void whatWouldBeAWrongSurfaceIsRefused() {
        assertRefused(() -> market(HEADER + GRID.get(0) + "\n" + GRID.get(0) + "5"), "line 3", "keep one");
        assertRefused(() -> market("EUR Black vols 2025-08-29\n,1Y,10Y\n6M,24,23"), "line 1", "'black'");
        assertRefused(() -> market("EUR 2025-08-29\n,1Y,10Y\n6M,24%,23%"), "line 3", "lognormal");
        assertRefused(() -> market("EUR 2025-08-29\nTenor \\ Expiry,1Y,10Y\n2Y,24,23"), "turn the grid");
        assertRefused(() -> market("EUR 2025-08-29\n,1Y,10Y\n6M,44,63\n1Q,50,60"), "line 4", "not an expiry");
        assertRefused(() -> market("EUR\n,1Y,10Y\n6M,44,63"), "has no date");
        assertRefused(
                () -> market("EUR 2025-08-29\nExported 2025-09-01\n,1Y,10Y\n6M,44,63"), "keep only that of its quotes");
        assertRefused(() -> market("2025-08-29,1Y,10Y\n6M,44,63"), "--currency");
    }
}
