/** What a check or a solve returns. Writers show these figures and derive none of their own. */
package dev.reline.result;
