/** What the page can ask for: each action and each question is a record, sent as JSON. */
package dev.reline.internal.page.action;
