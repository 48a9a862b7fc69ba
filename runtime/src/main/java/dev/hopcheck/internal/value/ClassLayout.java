package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;

/**
 * How to walk the objects of one class. The common kinds are walked directly, and the rest through
 * their {@link ObjectStructure}, which says the same more slowly.
 */
final class ClassLayout {
  enum Kind {
    LEAF,
    FIELDS,
    INTS,
    HASH_TABLE,
    PROXY,
    OTHER
  }

  private static final Field[] NO_FIELDS = {};

  final Kind kind;
  final int symbol;
  final boolean hasIdentity;

  /** Whether such an object can only change through the objects that its fields hold. */
  final boolean isFixed;

  final Field[] fields;

  ClassLayout(Object example, int symbol) {
    Class<?> type = example.getClass();
    this.kind = kindOf(example, type);
    this.symbol = symbol;
    this.hasIdentity = ObjectStructure.hasIdentity(example);
    this.fields = kind == Kind.FIELDS ? Fields.of(type).toArray(NO_FIELDS) : NO_FIELDS;
    boolean fixed = kind == Kind.FIELDS;
    for (Field field : fields) {
      fixed &= Modifier.isFinal(field.getModifiers());
    }
    this.isFixed = fixed;
  }

  private static Kind kindOf(Object example, Class<?> type) {
    if (Leaves.has(example)) {
      return Kind.LEAF;
    }
    if (type == int[].class) {
      return Kind.INTS;
    }
    if (type == HashSet.class || type == HashMap.class) {
      return Kind.HASH_TABLE;
    }
    if (Proxy.isProxyClass(type)) {
      return Kind.PROXY;
    }
    return type.isArray() || Site.isJdk(type.getName()) ? Kind.OTHER : Kind.FIELDS;
  }
}
