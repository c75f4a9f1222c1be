package dev.headroom.capital;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.monitoring.OpenVar;
import dev.headroom.quant.capital.monitoring.VarScorecard;
import dev.headroom.streaming.service.Stores;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** Keeps each figure's VaRs until their horizon has passed, and each portfolio's record of how they turned out. */
final class Scorecards {
    private final KeyValueStore<String, VarScorecard> cards;
    /** Keyed by portfolio and then by the day they fall due, so that a range holds those that have. */
    private final KeyValueStore<String, OpenVar> open;

    Scorecards(KeyValueStore<String, VarScorecard> cards, KeyValueStore<String, OpenVar> open) {
        this.cards = cards;
        this.open = open;
    }

    /** Scores the VaRs that have fallen due by a figure's date, and opens the figure's own. */
    VarScorecard update(String portfolio, Figure figure, Valuation valuation) {
        String prefix = prefix(portfolio);
        List<KeyValue<String, OpenVar>> due = new ArrayList<>();
        try (KeyValueIterator<String, OpenVar> range =
                open.range(prefix, prefix + figure.asOf().plusDays(1))) {
            range.forEachRemaining(due::add);
        }
        List<OpenVar> opened = OpenVar.of(figure, valuation);
        VarScorecard card = Objects.requireNonNullElse(cards.get(portfolio), VarScorecard.EMPTY)
                .next(valuation.market(), due.stream().map(entry -> entry.value).toList());
        LocalDate settled = card.settledTo();
        for (KeyValue<String, OpenVar> entry : due) {
            if (settled != null && !entry.value.due().isAfter(settled)) {
                open.delete(entry.key);
            }
        }
        opened.forEach(risk -> open.put(prefix + risk.due() + "/" + risk.asOf(), risk));
        cards.put(portfolio, card);
        return card;
    }

    /** Forgets the VaRs of retracted dates, and what the latest date scored if that is one of them. */
    void retract(String portfolio, Set<LocalDate> dates) {
        Stores.below(open, prefix(portfolio)).stream()
                .filter(entry -> dates.contains(entry.value.asOf()))
                .forEach(entry -> open.delete(entry.key));
        VarScorecard card = cards.get(portfolio);
        if (card != null && card.asOf() != null && dates.contains(card.asOf())) {
            cards.put(portfolio, card.withoutLatest());
        }
    }

    /** The length keeps one portfolio's range clear of another whose id starts with the same text. */
    private static String prefix(String portfolio) {
        return portfolio.length() + "/" + portfolio + "/";
    }
}
