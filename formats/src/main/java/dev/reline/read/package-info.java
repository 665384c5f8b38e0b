/** How a problem file is read, and what is added to it or overridden. */
package dev.reline.read;
