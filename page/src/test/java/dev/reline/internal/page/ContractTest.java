package dev.reline.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.page.action.Action;
import dev.reline.internal.page.action.Query;
import dev.reline.internal.page.action.Requests;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code contract.d.ts} to the records that the server sends and reads. TypeScript holds the
 * page's scripts to that file, so a renamed field fails one check or the other.
 */
class ContractTest {
  private static final Path DECLARATIONS = Path.of("..", "config", "javascript", "contract.d.ts");
  private static final Path FRESH = Path.of("target", "contract.d.ts");

  private final Map<String, Class<?>> records = new TreeMap<>();
  private final Map<String, String> interfaces = new TreeMap<>();

  @Test
  void theDeclarationsAreThoseOfTheRecords() throws IOException {
    typeOf(Answer.class);
    StringBuilder text =
        new StringBuilder("// Made by ContractTest from the server's records. Do not edit it.\n\n");
    text.append("interface Actions {\n");
    for (Class<?> action : Requests.ofKind(Action.class)) {
      text.append(member(action.getSimpleName(), typeOf(action)));
    }
    text.append("}\n\ninterface Queries {\n");
    for (Class<?> query : Requests.ofKind(Query.class)) {
      Type answer =
          ((ParameterizedType) query.getGenericInterfaces()[0]).getActualTypeArguments()[0];
      text.append(
          member(
              query.getSimpleName(),
              "{ content: " + typeOf(query) + "; answer: " + typeOf(answer) + " }"));
    }
    text.append("}\n");
    interfaces.values().forEach(text::append);
    Files.createDirectories(FRESH.getParent());
    Files.writeString(FRESH, text);
    assertThat(DECLARATIONS)
        .as("copy %s over it", FRESH.toAbsolutePath())
        .hasSameTextualContentAs(FRESH);
  }

  private String typeOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      List<String> parts = Stream.of(generic.getActualTypeArguments()).map(this::typeOf).toList();
      assertThat(generic.getRawType()).isIn(List.class, Map.class);
      return parts.size() == 1
          ? "Array<" + parts.get(0) + ">"
          : "Partial<Record<" + String.join(", ", parts) + ">>";
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return Stream.of(plain.getEnumConstants())
          .map(value -> "\"" + value + "\"")
          .collect(Collectors.joining(" | "));
    }
    if (plain.isRecord()) {
      declare(plain);
      return plain.getSimpleName();
    }
    if (plain == String.class || plain == boolean.class) {
      return plain.getSimpleName().toLowerCase(Locale.ROOT);
    }
    assertThat(plain).isIn(int.class, long.class, double.class, Integer.class, BigDecimal.class);
    return "number";
  }

  private void declare(Class<?> type) {
    Class<?> known = records.putIfAbsent(type.getSimpleName(), type);
    assertThat(known).as("another record of that name").isIn(null, type);
    if (known == null) {
      StringBuilder text = new StringBuilder("\ninterface " + type.getSimpleName() + " {\n");
      for (RecordComponent part : type.getRecordComponents()) {
        boolean nullable = part.getAnnotatedType().isAnnotationPresent(Nullable.class);
        text.append(
            member(part.getName(), typeOf(part.getGenericType()) + (nullable ? " | null" : "")));
      }
      interfaces.put(type.getSimpleName(), text + "}\n");
    }
  }

  private static String member(String name, String type) {
    return "  " + name + ": " + type + ";\n";
  }
}
