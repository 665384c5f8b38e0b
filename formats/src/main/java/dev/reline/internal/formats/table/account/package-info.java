/**
 * Accounts for a file once it is read: what was taken, what was left, and what speaks against it.
 */
package dev.reline.internal.formats.table.account;
