package dev.headroom.streaming.events;

/** An order to simulate one batch of a run, counted from zero. */
public record BatchRequest(Run run, int index) {}
