package dev.reline.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault found. The message has one line for each. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int FAULTS_SHOWN = 50;

  private final String source;
  private final Fault[] faults;

  /** Reports faults in a source: a file's name, or the empty string. */
  public InvalidInputException(String source, List<Fault> faults) {
    super(describe(source, faults));
    this.source = source;
    this.faults = faults.toArray(Fault[]::new);
  }

  /** Reports one fault. The source and the place may be empty. */
  public InvalidInputException(String source, String place, String cause) {
    this(source, List.of(new Fault(place, cause)));
  }

  /** Returns the name of the file at fault, or the empty string. */
  public String source() {
    return source;
  }

  /** Returns the faults. */
  public List<Fault> faults() {
    return List.of(faults);
  }

  /** Returns the same faults as those of a file, unless they name one already. */
  public InvalidInputException in(String file) {
    return source.isEmpty() ? new InvalidInputException(file, faults()) : this;
  }

  private static String describe(String source, List<Fault> faults) {
    String prefix = source.isEmpty() ? "" : source + ": ";
    String shown =
        faults.stream()
            .limit(FAULTS_SHOWN)
            .map(fault -> prefix + fault)
            .collect(Collectors.joining("\n"));
    int more = faults.size() - FAULTS_SHOWN;
    return more > 0 ? shown + "\n" + prefix + "and " + more + " more faults" : shown;
  }
}
