/**
 * The contract of an engine: what it is given, when it stops, and where its plans and bounds go.
 */
package dev.reline.internal.common.engine;
