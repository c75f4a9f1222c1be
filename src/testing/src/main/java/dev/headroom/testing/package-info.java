/**
 * Where tests find shared data and outside tools, or skip themselves. It uses no other module.
 */
package dev.headroom.testing;
