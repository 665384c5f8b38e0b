/** JSON in and out: a small tree with line numbers, and the problem file. */
package dev.reline.internal.formats.json;
