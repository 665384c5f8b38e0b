/** How to solve: the engine, its limits and its seed. */
package dev.reline.options;
