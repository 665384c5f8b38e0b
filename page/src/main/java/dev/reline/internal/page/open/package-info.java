/** Files dropped on the page, and what the reader makes of them. */
package dev.reline.internal.page.open;
