/** Which cells of a file play which role: all that finding, reading and accounting share. */
package dev.reline.internal.formats.table.layout;
