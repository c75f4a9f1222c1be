package dev.headroom.streaming.events;

import dev.headroom.quant.capital.undertaking.Undertaking;
import org.jspecify.annotations.Nullable;

/**
 * An undertaking whose position is to be kept current. Its portfolios are published on their own topic.
 *
 * @param undertaking absent to withdraw the one that the record's key names
 */
public record UndertakingEvent(@Nullable Undertaking undertaking) {}
