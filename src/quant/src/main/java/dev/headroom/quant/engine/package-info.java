/**
 * The entry points that the services and the command line call, and the registration of everything that is built in. It
 * may use every layer but {@code backtest}.
 */
package dev.headroom.quant.engine;
