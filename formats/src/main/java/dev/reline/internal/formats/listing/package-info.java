/** The one way in which commands write a table: as text, Markdown, HTML, CSV and JSON. */
package dev.reline.internal.formats.listing;
