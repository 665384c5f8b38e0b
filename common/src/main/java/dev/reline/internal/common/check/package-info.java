/** The checker: the rules and the cost in decimal arithmetic, sharing nothing with any engine. */
package dev.reline.internal.common.check;
