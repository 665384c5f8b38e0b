/** The few forms in which every rule is stated to the engines, in whole numbers. */
package dev.reline.internal.common.shapes;
