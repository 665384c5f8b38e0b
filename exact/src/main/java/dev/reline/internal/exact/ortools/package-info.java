/** Living with native code: loading it once, and stopping it on time. */
package dev.reline.internal.exact.ortools;
