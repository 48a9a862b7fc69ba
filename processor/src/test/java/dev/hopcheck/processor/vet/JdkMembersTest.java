package dev.hopcheck.processor.vet;

import static dev.hopcheck.processor.vet.Twins.assertProved;
import static dev.hopcheck.processor.vet.Twins.assertRefused;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Members of the JDK that write, or show an order or an identity hash, where it is easily missed.
 * Each row has members and a query with a hole, what is refused there, and the near miss that is
 * accepted.
 */
class JdkMembersTest {
  private static final String MAP =
      "static <T> Map<T, Integer> map(T a, T b, int v) { Map<T, Integer> m = new HashMap<>();"
          + " m.put(a, 1); m.put(b, v); return m; } ";

  private static void check(
      String members,
      String body,
      String refused,
      String accepted,
      String tag,
      String words,
      int line) {
    assertRefused(
        Twins.compile(members.replace("#", refused), body.replace("#", refused)), tag, words, line);
    assertProved(Twins.compile(members.replace("#", accepted), body.replace("#", accepted)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static final char[] S = {0}; | Character.toChars(n, #, 0) | S | S.clone() | 3
          static final char[] S = {0}; | Optional.of(#).ifPresent(a -> Character.toChars(n, a, 0)) | S | S.clone() | 3
          static final StringBuilder S = new StringBuilder(); | HexFormat.of().toHexDigits(#, (byte) n) | S | new StringBuilder(S) | 3
          static final java.nio.ByteBuffer S = java.nio.ByteBuffer.allocate(1); | java.nio.ByteBuffer.allocate(1).put(#) | S | S.array() | 3
          static final BitSet S = new BitSet(#); | r = S.size() + "" + S.clone() | '' | 128 | 3
          static final Iterator<E> S = Stream.of(E.A).filter(e -> Sample.below(2) == 0).iterator(); | r = #.hasNext() | S | List.of().iterator() | 3
          static final Stream<E> S = Stream.of(E.A); static { # } | r = n == 7 ? Stream.concat(S, S) : S | '' | S.count(); | 2
          static final Integer[] S = {0, 1}; | try { Optional.of(Arrays.asList(#)).orElseThrow().replaceAll(k -> 2 / (1 - k)); } catch (ArithmeticException e) { r = 1; } | S | S.clone() | 3
          """)
  void writes(String members, String body, String refused, String accepted, int line) {
    check(members, body, refused, accepted, "shared-state", "Left.S", line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static class C implements Comparator<E> { int k; public int compare(E a, E b) { return #; } } static final Comparator<E> S = new C().reversed(); | r = S.compare(E.A, E.B) | k++ | k | 2
          static class P implements Predicate<E> { int k; public boolean test(E e) { return # > 0; } } static final Predicate<E> S = new P().negate(); | r = S.test(E.A) | k++ | k | 2
          static class L extends ArrayList<E> { int k; public boolean isEmpty() { return # > 0; } } static final List<E> S = Collections.unmodifiableList(new L()); | r = S.isEmpty() | k++ | k | 2
          static class X extends Exception { int k; } static final Exception S = new Exception(new X()); | r = ((X) S.getCause()).# | k++ | k | 3
          static final Collector<int[], ?, int[]> S = Collectors.reducing(new int[1], (a, b) -> a); | r = Stream.<int[]>empty().collect(S)[0]# | ++ | '' | 3
          static class P implements Map.Entry<E, E> { int k; public E getKey() { return E.A; } public E getValue() { return E.A; } public E setValue(E e) { return e; } } static final List<P> S = List.of(new P()); | for (P p : S) r = p.# | k++ | k | 3
          static Map<E, E> make() { Map<E, E> m = new LinkedHashMap<>(4, 1, #); m.put(E.A, E.A); m.put(E.B, E.B); return m; } static final Map<E, E> S = Collections.unmodifiableMap(make()); | r = S.get(E.A) | true | false | 2
          """)
  void stateThatTheJdkKeepsOutOfSight(
      String members, String body, String refused, String accepted, int line) {
    check(members, body, refused, accepted, "shared-state", "static field", line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | r = map(E.A, E.B, #).values().remove(1) | 1 | 2
          '' | r = Collections.synchronizedMap(map(#, 1)).values().remove(1) | E.A, E.B | 1, 2
          '' | Predicate<Object> p = map(E.A, E.B, 1).#::remove; r = p.test(1) | values() | keySet()
          '' | Set<Object> s = new HashSet<>(); var late = s.stream(); Collections.addAll(s, #); r = late.toList() | E.A, E.B | 1, 2
          '' | r = new TreeSet<>(Set.of(new BigDecimal("1.0"), new BigDecimal("#"))) | 1.00 | 2.00
          record K(int a, int b) implements Comparable<K> { public int compareTo(K k) { return a - k.a; } } | new TreeMap<K, E>().putAll(Map.of(new K(0, 0), E.A, new K(#, 1), E.B)) | 0 | 1
          static class S extends HashSet<Integer> { int last; public boolean #(Integer k) { last = k; return true; } } | r = new S().addAll(Set.of(1, 2)) | add | note
          static class S extends ArrayList<Integer> { Object last; public boolean contains(Object k) { last = k; return true; } } | r = new S().containsAll(#.of(1, 2)) | Set | List
          static class S extends ArrayList<E> { Object last; public boolean contains(Object k) { last = k; return true; } } | r = map(#, 1).keySet().retainAll(new S()) | E.A, E.B | 1, 2
          record K(int h, int k) { public int hashCode() { return h; } } | Set<K> s = new HashSet<>(64); for (int i = 0; i < 10; i++) s.add(new K(i / # * 64, i)); r = s.iterator() | 2 | 1
          """)
  void orders(String members, String body, String refused, String accepted) {
    check(MAP + members, body, refused, accepted, "forbidden", "order", Twins.QUERY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | r = #.hashCode() | MathContext.DECIMAL64 | new BitSet()
          '' | r = #.hashCode() | Collections.reverseOrder((a, b) -> 0) | Locale.ROOT
          static class T implements CharSequence { public int length() { return 0; } public char charAt(int i) { return 0; } public T subSequence(int a, int b) { return this; } # } | r = String.join("", List.of(new T())) | '' | public String toString() { return ""; }
          """)
  void identityHashes(String members, String body, String refused, String accepted) {
    check(members, body, refused, accepted, "forbidden", "identity hash", Twins.QUERY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abstract static class B {} static class K extends B { EQUALS # }
          abstract static class B { EQUALS } static class K extends B { # }
          static class B { # } static class M extends B {} static class K extends M { EQUALS }
          interface H { int hashCode(); } static class K implements H { EQUALS # }
          static class K extends Exception { EQUALS # }
          static class K extends ArrayDeque<E> { EQUALS # }
          record K(byte[] b) { K() { this(new byte[0]); } EQUALS # }
          """)
  void lookUpsByEqualsWithoutHashCode(String members) {
    check(
        members.replace("EQUALS", "public boolean equals(Object o) { return o instanceof K; }"),
        "r = new HashSet<>().add(new K())",
        "",
        "public int hashCode() { return 0; }",
        "forbidden",
        "hashCode too",
        Twins.QUERY);
  }

  @ParameterizedTest
  @CsvSource({"static class K extends ArrayList<E>", "record K()"})
  void anInheritedHashCodeOfTheContentsServes(String head) {
    assertProved(
        Twins.compile(
            head + " { public boolean equals(Object o) { return o instanceof K; } }",
            "r = new HashSet<>().add(new K())"));
  }
}
