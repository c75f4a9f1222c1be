/**
 * What a pipeline needs of someone else's cluster and registry, and the checks of whether they provide it. Uses
 * {@code service} and what that uses.
 */
package dev.headroom.streaming.provisioning;
