/**
 * What turns a topology into a running service: its wiring to topics and stores, its dead letters, its identity and its
 * health. Uses {@code cluster} and what that uses.
 */
package dev.headroom.streaming.service;
