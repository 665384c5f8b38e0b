/** The server of {@code reline ui}: who gets in, and the routes. */
package dev.reline.internal.page;
