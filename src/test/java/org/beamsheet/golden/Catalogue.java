package org.beamsheet.golden;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** Every formula, look-up, decision and rule that the program declares in a static field. */
final class Catalogue {
  private static final List<Object> ITEMS = collect();

  private Catalogue() {}

  static <T> List<T> all(Class<T> kind) {
    return ITEMS.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<Object> collect() {
    List<Object> items = new ArrayList<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importUrl(Beamsheet.class.getProtectionDomain().getCodeSource().getLocation())) {
      if (type.getPackageName()
          .matches("org\\.beamsheet\\.(codes|design|analysis|teaching|schedule).*")) {
        addFields(items, type.reflect(), null);
      }
    }
    return items;
  }

  /** The static fields of a class or, given an owner, the fields of that object. */
  private static void addFields(List<Object> items, Class<?> type, Object owner) {
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) == (owner == null)) {
        field.setAccessible(true);
        try {
          add(items, field.get(owner));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static void add(List<Object> items, Object item) {
    if (item instanceof Formula
        || item instanceof Reading
        || item instanceof Fork
        || item instanceof Rule) {
      items.add(item);
    } else if (item instanceof Collection<?> several) {
      several.forEach(one -> add(items, one));
    } else if ((item instanceof Record || item instanceof Enum)
        && item.getClass().getName().startsWith("org.beamsheet")) {
      addFields(items, item.getClass(), item);
    }
  }
}
