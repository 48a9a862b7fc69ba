package dev.hopcheck.processor.vet;

import static dev.hopcheck.processor.vet.Twins.MEMBERS;
import static dev.hopcheck.processor.vet.Twins.QUERY;
import static dev.hopcheck.processor.vet.Twins.assertProved;
import static dev.hopcheck.processor.vet.Twins.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row has code with a hole, what it is refused with, and the near miss that is accepted. */
class IdentityTest {
  private static final String HELPERS =
      "static class Key { final Object o; Key(Object o) { this.o = o; }"
          + " public boolean equals(Object k) { return k instanceof Key t && o.equals(t.o); }"
          + " public int hashCode() { return Objects.hash(o, 1); } }"
          + " static <T> Set<T> fill(Set<T> s, T a, T b) { s.add(a); s.add(b); return s; }"
          + " static <T> Map<T, E> map(T a, T b) { Map<T, E> m = new HashMap<>();"
          + " m.put(a, E.A); m.put(b, E.B); return m; }";

  private static void check(String code, String refused, String accepted, String words) {
    assertRefused(Twins.compile(HELPERS, code.replace("#", refused)), "forbidden", words, QUERY);
    assertProved(Twins.compile(HELPERS, code.replace("#", accepted)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Object o = #; r = o.hashCode()                       | new Object()    | "text"
          r = #.hashCode()                                     | new int[1]      | Bits.of("1")
          r = #.hashCode()                                     | E.A             | E.A.name()
          r = #.hashCode()                                     | super           | List.of(n)
          r = new R(List.of(Optional.of(#))).hashCode()        | E.A             | n
          r = new Pair<>(1, #).hashCode()                      | this            | n
          r = new Key(new Key(#)).hashCode()                   | E.A             | n
          r = Objects.hash(1, #)                               | Left.class      | new R(n)
          r = Arrays.#(new int[1][1])                          | hashCode        | deepHashCode
          r = Stream.of(#).map(Object::hashCode).toList()      | E.A             | n
          Object o = #; IntSupplier s = o::hashCode; r = s.getAsInt() | E.A      | n
          """)
  void hashes(String code, String refused, String accepted) {
    check(code, refused, accepted, "identity hash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r = "" + #                                           | new int[1]      | E.A             | identity hash
          r = 1L + "" + # + 2.0                                | this            | new R(E.A)      | identity hash
          r = new R(List.of(#)).toString()                     | new byte[0]     | Bits.of("0")    | identity hash
          r = String.valueOf(new Pair<>(1, #))                 | this            | n               | identity hash
          r = new StringBuilder().append(Optional.of(#))       | new Key(E.A)    | new Key(n)      | identity hash
          r = String.format("%s", #)                           | this            | n               | identity hash
          r = Arrays.#(new int[1][1])                          | toString        | deepToString    | identity hash
          r = #.toString()                                     | super           | Domain.of(List.of(1)) | identity hash
          r = Stream.of(#).map(String::valueOf).toList()       | this            | n               | identity hash
          r = "" + List.of(#.of(1, 2))                         | Set             | List            | order
          r = String.format("#", 1.5)                          | %.1f            | %s              | the format
          r = "title".toUpperCase(#)                           | ''              | Locale.ROOT     | locale
          r = "#".toLowerCase()                                | TITLE           | title           | locale
          try { throw new #(); } catch (Exception e) { r = e.getMessage(); } | ArithmeticException | IllegalStateException | message
          """)
  void texts(String code, String refused, String accepted, String words) {
    check(code, refused, accepted, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (Object o : fill(new HashSet<>(), #)) r = o                  | E.A, E.B        | 1, 2
          for (Object o : fill(new #<>(), E.A, E.B)) r = o                 | HashSet         | LinkedHashSet
          fill(new HashSet<>(), new R(#), new R(1)).forEach(o -> {})       | this            | "a"
          r = fill(new HashSet<>(), new Key(#), new Key(2)).toArray()      | E.A             | n
          r = map(#).values().stream().toList()                            | E.A, E.B        | 1, 2
          r = map(E.A, E.B).#                                              | toString()      | get(E.B)
          r = map(E.A, E.B).keySet().#                                     | iterator()      | contains(E.A)
          r = Collections.unmodifiableMap(map(#)).entrySet().iterator()    | E.A, E.B        | 1, 2
          map(#).forEach((k, v) -> {})                                     | E.A, E.B        | 1, 2
          r = Set.of(#).iterator().next()                                  | 1, 2            | 1
          r = Map.of(1, 2, 3, 4).values().#                                | stream()        | contains(2)
          r = new #<>(Set.of(1, 2, 3))                                     | ArrayList       | TreeSet
          r = new #<>(Map.of(1, 2, 3, 4))                                  | LinkedHashMap   | HashMap
          new #<E>().addAll(Set.of(E.A, E.B))                              | ArrayList       | HashSet
          r = #.copyOf(Set.of(E.A, E.B))                                   | List            | EnumSet
          r = new HashSet<>(Set.of(1, #)).iterator()                       | 17              | 2
          r = String.join("", #.of("a", "b"))                              | Set             | List
          r = Stream.of(#.of(1, 2)).flatMap(Collection::stream).toList()   | Set             | List
          Function<Collection<E>, Object> f = ArrayList::new; r = f.apply(#.of(E.A, E.B)) | Set | EnumSet
          r = Stream.of(#).collect(Collectors.toSet()).stream()            | E.A, E.B        | 1, 2
          Set<Object> s = new HashSet<>(); for (long i = 0; i < #; i++) s.add(new R((i << 32) + i)); r = s.iterator() | 12 | 4
          """)
  void orders(String code, String refused, String accepted) {
    check(code, refused, accepted, "order");
  }

  @Test
  void identityHashesServeForLookUps() {
    assertProved(
        Twins.compile(
            HELPERS + " final Set<Object> seen = new HashSet<>(Set.of(E.B, E.C));",
            "r = seen.add(new Key(E.values()[n])) && seen.containsAll(Set.of(E.B, E.C))"
                + " && seen.add(new R(E.A))"));
  }

  @Test
  void refusesAHashCodeThatKeepsAnIdentityHash() {
    String members = "int h; public int hashCode() { return h = super.hashCode(); }";
    assertRefused(
        Twins.compile(members, "new HashSet<>().add(this)"), "forbidden", "identity hash", MEMBERS);
  }

  @Test
  void refusesALookUpByEqualsWithoutHashCode() {
    String members = "static class K { public boolean equals(Object o) { return o != null; } }";
    String body = "r = new %s<>().add(new K())";
    assertRefused(
        Twins.compile(members, body.formatted("HashSet")), "forbidden", "hashCode too", QUERY);
    assertProved(Twins.compile(members, body.formatted("ArrayList")));
  }

  @Test
  void refusesAKeyThatIsChangedInPlace() {
    String members = "final Set<List<Integer>> seen = new HashSet<>();";
    String body = "List<Integer> key = new ArrayList<>(); seen.clear(); seen.add(%s); key.add(n)";
    assertRefused(Twins.compile(members, body.formatted("key")), "bad-state", "was changed", 7);
    assertProved(Twins.compile(members, body.formatted("List.copyOf(key)")));
  }

  @Test
  void refusesToAskWhetherEqualValuesAreOneObject() {
    check("r = #", "new R(n) == new R(0)", "new R(n).equals(new R(0))", "use equals");
    check("Integer a = # + n, b = #; r = a == b", "1000", "10", "use equals");
  }

  @Test
  void acceptsTheShortcutInEqualsOnlyWhereItChangesNothing() {
    String record =
        "record K(double d) { public int hashCode() { return 0; } public boolean equals(Object o) {"
            + " if (this == o) return true; return o instanceof K k && k.d == d; } }";
    String body = "K k = new K(%s); r = k.equals(n == 0 ? k : new K(k.d()))";
    assertProved(Twins.compile(record, body.formatted("1")));
    assertRefused(
        Twins.compile(record, body.formatted("Double.NaN")), "forbidden", "use equals", MEMBERS);
  }
}
