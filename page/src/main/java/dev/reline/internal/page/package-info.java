/** The server of {@code reline ui}: who gets in, the routes, and the one user's session. */
package dev.reline.internal.page;
