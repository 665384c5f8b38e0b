/** What the page is sent. Figures that are read come as finished text; those drawn, as numbers. */
package dev.reline.internal.page.view;
