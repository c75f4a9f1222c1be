package dev.headroom.ingest.liabilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headroom.ingest.FileFixture;
import dev.headroom.quant.portfolio.Position;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiabilityFilesTest extends FileFixture {
    private LiabilityFlows read(String text, String... settings) {
        return LiabilityFiles.read(List.of(file("owed.csv", text.replace('~', '\n'))), settings(settings), "EUR");
    }

    private String flows(String text, String... settings) {
        return read(text, settings).positions().stream()
                .map(flow -> flow.maturity() + "=" + Math.round(flow.notional()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Cash flow~1,3000~2,5000",
                "1,3000~2,5000",
                "2,1,Line~5000,3000,*Pensions",
                "Paid,Year~3000,1~5000,2~8000,Total",
                "1,2~3000,5000",
                "Projection year,1,2,Total~Pensions,1000,1000,2000~Lump sums,2000,4000,6000",
                "Run-off~In EUR thousands~t;Claims;Costs;Premiums;Net~1;3,5;0,5;1;3~2;5;0,5;0,5;5~Total;8,5;1;1,5;8",
                "Year,Benefits,Premium income,Net cash flow~Year 1,-4000,1000,-3000~Year 2,-5500,500,-5000",
                "Year,Line,Amount~1,Annuities,2500~1,Expenses,1000~1,Premiums,500~2,Annuities,5000",
                ",year,net_cf,discount_factor,pv~0,1,3000,0.97,2910~1,2,5000,0.94,4700",
                "Month,Total benefits,Total expenses,Total~12,2000,1000,3000~24,4000,1000,5000~36,0,0,0",
                "Amount,Term~\"3,000.00\",1y~\"5,000.00\",2y~Source: own model"
            })
    void eachLayoutGivesTheSameTwoFlows(String text) {
        assertThat(flows(text)).isEqualTo("1y=3000 2y=5000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20301231,70~20311231,80                 | end    | 2030-12-31=70 2031-12-31=80
            Liability_Date,Size~9/1/2030,7~5/13/2031,8 | start | 2030-09-01=7 2031-05-13=8
            Year,Month,Outgo~2030,1,70~2030,2,80    | end    | 2030-01-31=70 2030-02-28=80
            Line,2030,2031~All,70,80                | end    | 2030-12-31=70 2031-12-31=80
            Line,2030,2031~All,70,80                | middle | 2030-06-30=70 2031-06-30=80
            Year,Paid~1,70~2,80                     | middle | 18m=80 6m=70
            Year,Paid~1,70~2,80                     | start  | 1d=70 1y=80
            Time,Paid~0.5,70~1.5,80                 | start  | 18m=80 6m=70
            Period,Paid~2030 Q1,70~2030 Q2,80       | end    | 2030-03-31=70 2030-06-30=80
            Year,Paid~1,70~2-3,80                   | end    | 1y=70 2y=40 3y=40
            """)
    void eachFlowIsPaidWhenItsTimeAndTheSettingSay(String text, String timing, String expected) {
        assertThat(flows(text, "liabilities.timing=" + timing)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Claims,Other,Net~1,500,200,300~2,400,100,300 | is not the sum or the net
            Year,Claims~1,500~2,400~Total,1500                | add up to 900
            Year,Claims~1,500~2,400~Thereafter,900            | the time 'Thereafter'
            Year,Base,Mortality~1,500,510~2,400,420           | several scenarios
            Year,Claims~1,500~2,4OO                           | is not a number
            Date,Claims~01/02/2030,5~01/03/2030,4             | input.dateOrder
            Period,Claims~1,5~200,4                           | head them Month
            Line,Claims~Life,500                              | no cash flows were found
            """)
    void aFileThatCouldBeMisreadIsRefusedWithItsCause(String text, String cause) {
        assertRefused(() -> read(text), "owed.csv", cause);
    }

    @Test
    void theSettingsSayWhatAColumnIs() {
        assertThat(flows("Year,Claims,Other,Net~1,500,200,300~2,400,100,300", "liabilities.columns.Other=inflow"))
                .isEqualTo("1y=300 2y=300");
        assertThat(flows("Year,Base,Mortality~1,500,510~2,400,420", "liabilities.columns.Mortality=ignore"))
                .isEqualTo("1y=500 2y=400");
    }

    @Test
    void theFilesCurrencyComesFirst() {
        assertThat(read("Year,Currency,Amount~1,USD,5~1,GBP,7~2,,9").positions())
                .extracting(Position::currency, Position::notional)
                .containsExactly(tuple("EUR", 9.0), tuple("GBP", 7.0), tuple("USD", 5.0));
        assertThat(read("Year,Outgo (\u00A3m)~1,5~2,6").positions())
                .extracting(Position::currency, Position::notional)
                .contains(tuple("GBP", 5e6));
    }

    @Test
    void negativeOutflowsAreNotedAndANetInflowIsAWarning() {
        assertThat(read("Year,Paid~1,-5~2,-6").notes()).anyMatch(note -> note.contains("negative"));
        assertThat(read("Year,Paid~1,5~2,-60").warnings())
                .singleElement()
                .asString()
                .contains("net inflow");
    }
}
