package org.gcaligner.core.quantify;

/** How much of a compound a calibration run holds. The compound is a feature's name or position. */
public record KnownAmount(String sample, String compound, double amount) {}
