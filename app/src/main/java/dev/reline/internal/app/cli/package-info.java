/** The command line: the only code that prints, handles signals or ends the process. */
package dev.reline.internal.app.cli;
