/** The two formats of the public line-balancing benchmarks: {@code .alb} and {@code .IN2}. */
package dev.reline.internal.formats.problem.salbp;
