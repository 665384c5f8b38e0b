/**
 * Problems and plans in the user's terms: their ids, and decimal numbers. All types are immutable.
 * Stations and periods count from 1.
 */
package dev.reline.model;
