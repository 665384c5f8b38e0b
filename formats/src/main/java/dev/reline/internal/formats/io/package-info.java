/**
 * Writing files safely: whole or not at all, never over an input, and with text that stays text.
 */
package dev.reline.internal.formats.io;
