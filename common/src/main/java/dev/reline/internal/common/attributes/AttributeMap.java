package dev.reline.internal.common.attributes;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Attributes that are found in any letter case, since a spreadsheet's titles come in any. */
public final class AttributeMap extends AbstractMap<String, String> {
  private final Map<String, String> stated;
  private final Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final AttributeNames names;

  /** Takes an immutable map, and the names that are told of each search in vain. */
  AttributeMap(Map<String, String> stated, AttributeNames names) {
    this.stated = stated;
    this.names = names;
    stated.forEach(anyCase::putIfAbsent);
  }

  /** Returns an immutable map as one of this kind. */
  public static AttributeMap of(Map<String, String> stated) {
    return stated instanceof AttributeMap same
        ? same
        : new AttributeNames(stated.keySet()).watch(stated);
  }

  public AttributeNames names() {
    return names;
  }

  @Override
  public @Nullable String get(Object key) {
    if (!(key instanceof String name)) {
      return null;
    }
    String exact = stated.get(name);
    String value = exact == null ? anyCase.get(name) : exact;
    if (value == null) {
      names.sought(name);
    }
    return value;
  }

  @Override
  public String getOrDefault(Object key, String otherwise) {
    String value = get(key);
    return value == null ? otherwise : value;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return stated.entrySet();
  }
}
