/** One decision for several forecasts. */
package dev.reline.hedge;
