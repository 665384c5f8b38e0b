package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.source.InputFile;
import java.util.List;
import java.util.regex.Pattern;

/** Text formats in which lines are often kept, and which would be misread as tables. */
final class OtherFormats {
  private record Format(String name, Pattern sign) {
    Format(String name, String lineStart) {
      this(name, Pattern.compile("(?m)^[ \\t]*+(?:" + lineStart + ")"));
    }
  }

  private static final List<Format> KNOWN =
      List.of(
          new Format("AMPL or MathProg data", "(?:param|set)[ :][^=\\n]{0,200}:="),
          new Format(
              "a GAMS model",
              "(?i:sets?|parameters?|scalars?)\\s++\\w++[^/;,\\n]{0,80}/[^/]{1,2000}/\\s*+;"),
          new Format("OPL or MiniZinc data", "\\w++ *+= *+[\\[{][^;]{0,20000}[\\]}] *+;"),
          new Format(
              "a program's source code",
              "(?:import|from|def|#include) [\\w<][^,;\\t\\n]*+$|\\w++ *+= *+[\\[{]"),
          new Format("YAML", "\\w++:[ \\t]*+\\r?\\n[ \\t]*+- \\w++: "),
          new Format("a PSPLIB project", "PRECEDENCE RELATIONS:\\s++jobnr"),
          new Format(
              "an LP model",
              "(?i:minimize|maximize)\\s[\\s\\S]{0,20000}\\n\\s*+(?i:subject to|s\\.t\\.)"),
          new Format("an MPS model", "ROWS\\s++N\\s"),
          new Format("a Graphviz graph", "digraph\\b[^{\\n]{0,80}\\{"),
          new Format("a LaTeX table", "\\\\begin\\{(?:tabular|longtable)"),
          new Format("a Primavera export", "ERMHDR\\t"));

  private OtherFormats() {}

  static void refuse(InputFile file, String head) {
    // Text in quotes is a cell, whatever it holds.
    String text = head.replaceAll("\"[^\"]*+\"", "q");
    for (Format format : KNOWN) {
      if (!file.hasExtension("json") && format.sign().matcher(text).find()) {
        throw file.refusal(
            "",
            "this is "
                + format.name()
                + ", which Reline does not read; write the tasks as a table with the columns Task, Time and Predecessors");
      }
    }
  }
}
