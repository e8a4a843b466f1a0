package org.beamsheet.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The types and members in docs/library.md, as the released jar had them, are all still there. */
class ReleasedApiTest {
  @Test
  void everyReleasedSignatureRemains() throws IOException, ClassNotFoundException {
    List<String> released =
        Files.readAllLines(Released.file("api.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    Set<String> missing = new TreeSet<>(released);
    for (String type : released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      signatures(Class.forName("org.beamsheet." + type)).forEach(missing::remove);
    }
    assertThat(released).isNotEmpty();
    assertThat(missing).isEmpty();
  }

  /** All that a caller's source or class file depends on, a line each. */
  static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(kind(type)));
    Stream.of(type.getFields()).forEach(field -> lines.add("field " + field.getName()));
    Stream.of(type.getConstructors()).forEach(made -> lines.add("new" + parameters(made)));
    for (Method method : type.getMethods()) {
      lines.add(
          (Modifier.isStatic(method.getModifiers()) ? "static " : "")
              + method.getGenericReturnType().getTypeName()
              + " "
              + method.getName()
              + parameters(method));
    }
    return lines.stream()
        .map(
            line ->
                (type.getName() + " " + line)
                    .replace("org.beamsheet.", "")
                    .replaceAll("java(\\.[a-z]+)+\\.", ""))
        .toList();
  }

  private static String kind(Class<?> type) {
    String access = Modifier.isPublic(type.getModifiers()) ? "public " : "hidden ";
    if (type.isInterface()) {
      // A caller implements it, so one more abstract method would break the caller.
      return access
          + "interface needing "
          + Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .toList();
    }
    return access
        + (type.isEnum()
            ? "enum"
            : RuntimeException.class.isAssignableFrom(type) ? "unchecked exception" : "class");
  }

  private static String parameters(Executable member) {
    return "("
        + names(member.getGenericParameterTypes())
        + ")"
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(member.getExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
