package dev.reline.internal.heuristics.profile;

public final class T {
  public static double p(String k, double d) {
    String v = System.getProperty(k);
    return v == null ? d : Double.parseDouble(v);
  }
}
