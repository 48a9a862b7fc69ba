package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * States that look alike and must not be merged. In each test a coin {@code b} picks one of two
 * states, and a query then shows which. The advantage against a game where b is false is 1/2; had
 * the states been merged, it would be 0 or 1.
 */
class StateTest {
  private static Build compile(String members, String setUp, String reveal) {
    return Build.demo(
        """
        interface Box { String look(); }
        static class Parent { private int own; int hidden; void set(int n) { own = n; } int own() { return own; } }
        abstract static class Base extends Parent implements Box {
          %s
          Base(boolean b) { %s }
          public String look() { %s }
        }
        @Oracle static final class Tossed extends Base { Tossed() { super(Sample.bit()); } }
        @Oracle static final class Fixed extends Base { Fixed() { super(false); } }
        @GameHop(from = Tossed.class, to = Fixed.class, queries = 1) // error
        static final class Same {}
        """
            .formatted(members, setUp, reveal));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          shared array | int[] x = {0}, y; | y = b ? x : new int[1]; | x[0]++; return "" + y[0];
          shared list | List<Integer> x = new ArrayList<>(), y; | y = b ? x : new ArrayList<>(); \
            | x.add(1); return "" + y.size();
          sharing through a record | record R(int[] a) {} int[] x = {0}; R r; \
            | r = new R(b ? x : new int[1]); | x[0]++; return "" + r.a()[0];
          cycle | static class N { N next; int v; } N n = new N(); \
            | n.next = b ? n : new N(); n.next.next = n; | n.v++; return "" + n.next.v;
          order in a bucket | Set<Integer> s = new HashSet<>(); \
            | s.add(b ? 0 : 16); s.add(b ? 16 : 0); | return "" + s.iterator().next();
          order of insertion | Set<Integer> s = new LinkedHashSet<>(); \
            | s.add(b ? 0 : 1); s.add(b ? 1 : 0); | return "" + s.iterator().next();
          size of a table | Set<Integer> s; | s = new HashSet<>(b ? 16 : 64); s.add(1); \
            | s.add(16); return "" + s.iterator().next();
          size of an empty table | Map<Integer, Integer> m; | m = new HashMap<>(b ? 16 : 64); \
            | m.put(1, 1); m.put(16, 1); return "" + m.keySet().iterator().next();
          a table that has grown | Set<Integer> s = new HashSet<>(); \
            | for (int i = 0; b && i < 20; i++) s.add(i); s.clear(); s.add(1); \
            | s.add(16); return "" + s.iterator().next();
          load factor | Set<Integer> s; | s = new HashSet<>(4, b ? 0.25f : 1f); s.add(1); \
            | s.add(4); return "" + s.iterator().next();
          access order | Map<Integer, Integer> m; \
            | m = new LinkedHashMap<>(16, 0.75f, b); m.put(0, 0); m.put(1, 1); \
            | m.put(0, 0); return "" + m.keySet().iterator().next();
          comparator | TreeSet<Integer> s; \
            | s = b ? new TreeSet<>() : new TreeSet<>(Comparator.<Integer>reverseOrder()); \
            | s.add(0); s.add(1); return "" + s.first();
          comparator made by the JDK | TreeSet<Integer> s; \
            | int k = b ? 1 : -1; s = new TreeSet<>(Comparator.<Integer>comparingInt(x -> k * x).reversed()); \
            | s.add(0); s.add(1); return "" + s.first();
          private field of a superclass | ; | set(b ? 1 : 0); | return "" + own();
          shadowed field | int hidden; | super.hidden = b ? 1 : 0; | return "" + super.hidden;
          transient field | transient boolean t; | t = b; | return "" + t;
          equals that lies \
            | record R(boolean v) { public boolean equals(Object o) { return true; } public int hashCode() { return 0; } } R r; \
            | r = new R(b); | return "" + r.v();
          class of an object | static class A { int f() { return 0; } } static class B extends A { int f() { return 1; } } A a; \
            | a = b ? new A() : new B(); | return "" + a.f();
          code of a lambda | IntSupplier f; | f = b ? () -> 0 : () -> 1; | return "" + f.getAsInt();
          capture of a lambda | BooleanSupplier f; | f = () -> b; | return "" + f.getAsBoolean();
          outer object | class In { int get() { return hidden; } } In in; \
            | hidden = b ? 1 : 0; in = new In(); | return "" + in.get();
          view of a list | List<Integer> x = new ArrayList<>(), v; \
            | v = Collections.unmodifiableList(b ? x : new ArrayList<>()); | x.add(1); return "" + v.size();
          view of an enum set | enum E { A } Set<E> x = EnumSet.noneOf(E.class), v; \
            | v = Collections.unmodifiableSet(b ? x : EnumSet.noneOf(E.class)); | x.add(E.A); return "" + v.size();
          identity function | Function<Integer, Integer> f; | f = b ? Function.identity() : x -> 0; | return "" + f.apply(1);
          view of an array | Integer[] x = {0}; List<Integer> v; \
            | v = Arrays.asList(b ? x : new Integer[] {0}); | x[0] = 1; return "" + v.get(0);
          static sentinel | static final class S {} static final S NONE = new S(); S s; \
            | s = b ? NONE : new S(); | return "" + (s == NONE);
          sentinel of another class | static final class S {} static final class Home { static final S NONE = new S(); } S s; \
            | s = b ? Home.NONE : new S(); | return "" + (s == Home.NONE);
          type of a number | Number n; | if (b) n = 1; else n = 1L; | return "" + (n instanceof Long);
          sign of zero | double d; | d = b ? 0.0 : -0.0; | return "" + (1 / d > 0);
          length of a bit string | Bits s; | s = Bits.zeros(b ? 1 : 2); | return "" + s.length();
          shape of nested lists | List<List<Integer>> s; \
            | s = b ? List.of(List.of(1), List.of()) : List.of(List.of(), List.of(1)); \
            | return "" + s.get(0).size();
          size of a bit set | BitSet s = new BitSet(); | s.set(b ? 200 : 1); s.clear(); | return "" + s.size();
          capacity of a builder | StringBuilder s; | s = new StringBuilder(b ? 1 : 2); | return "" + s.capacity();
          """)
  void staysApart(String name, String members, String setUp, String reveal) {
    compile(members, setUp, reveal).hasAttack("Same", 1, "1/2");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boxes | Integer x = 1000, y; | y = b ? x : Integer.valueOf(x + 0);
          strings | String x = "ab", y; | y = b ? x : "abc".substring(0, 2);
          records | record R(int v) {} R x = new R(0), y; | y = b ? x : new R(0);
          """)
  void theIdentityOfValuesMayNotBeAsked(String name, String members, String setUp) {
    Build build = compile(members, setUp, "return \"\" + (x == y);");
    assertThat(build.verdict("Same")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("use equals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "List.of(1, 2).iterator()",
        "new ArrayList<>(List.of(1, 2)).subList(0, 1)",
        "new HashMap<Integer, Integer>().keySet()",
        "new TreeSet<Integer>().headSet(3)",
        "new ArrayList<Integer>() {}",
        "((IntUnaryOperator) x -> x).andThen(x -> x)"
      })
  void whatCannotBeSeenIntoIsRefused(String value) {
    Build build = compile("Object kept;", "kept = " + value + ";", "return \"\";");
    assertThat(build.verdict("Same")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("[hopcheck:bad-state]");
  }

  @Test
  void equalStatesAreMergedSoThatTheSearchEnds() {
    Build.demo(
            """
            interface Box { int turn(boolean up); }
            @Oracle static final class Rich implements Box {
              record Cell(int[] value) {}
              private Cell cell = new Cell(new int[1]);
              private final Deque<String> log = new ArrayDeque<>();
              private final Map<Integer, List<Integer>> last = new TreeMap<>();
              public int turn(boolean up) {
                int next = (cell.value()[0] + (up ? 1 : 2)) % 3;
                cell = new Cell(new int[] {next});
                log.add("n" + next);
                if (log.size() > 2) log.remove();
                last.put(next, new ArrayList<>(List.of(next)));
                return next;
              }
            }
            @Oracle static final class Plain implements Box {
              private int n;
              public int turn(boolean up) { return n = (n + (up ? 1 : 2)) % 3; }
            }
            @GameHop(from = Rich.class, to = Plain.class) static final class Same {}
            """,
            "-Ahopcheck.prover=false", "-Ahopcheck.maxStates=100")
        .passes();
  }
}
