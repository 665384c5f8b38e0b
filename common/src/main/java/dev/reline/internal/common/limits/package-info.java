/** The sizes past which input is refused. */
package dev.reline.internal.common.limits;
