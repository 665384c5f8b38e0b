/** The one user's open line, dropped files and solve, under one version. */
package dev.reline.internal.page.session;
