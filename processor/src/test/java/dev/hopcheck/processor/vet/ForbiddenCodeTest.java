package dev.hopcheck.processor.vet;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.vet.Twins.MEMBERS;
import static dev.hopcheck.processor.vet.Twins.QUERY;
import static dev.hopcheck.processor.vet.Twins.assertProved;
import static dev.hopcheck.processor.vet.Twins.assertRefused;

import dev.hopcheck.processor.Compiled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForbiddenCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r = new Random(1).nextInt()                        | new Random is randomness
          r = Math.random()                                  | Math.random is randomness
          Collections.shuffle(new ArrayList<>())             | Collections.shuffle is randomness
          r = UUID.randomUUID()                              | draw from Sample
          r = BigInteger.TEN.isProbablePrime(1)              | draw from Sample
          DoubleSupplier d = Math::random                    | Math.random
          Supplier<Random> s = Random::new                   | new Random
          r = System.nanoTime()                              | reads a clock
          r = java.time.Instant.now()                        | reads a clock
          r = System.identityHashCode(this)                  | identity of objects
          r = new IdentityHashMap<>()                        | identity of objects
          r = new WeakHashMap<>()                            | new WeakHashMap is not among
          new Thread().start()                               | is for threads
          r = List.of(1).parallelStream()                    | is for threads
          r = IntStream.range(0, 2).parallel()               | is for threads
          notify()                                           | is for threads
          System.out.println(n)                              | input or output
          r = new java.io.File("x").exists()                 | input or output
          r = getClass().getDeclaredFields()                 | is reflection
          r = java.lang.invoke.MethodHandles.lookup()        | is reflection
          r = new Error().getStackTrace()                    | is reflection
          Runtime.getRuntime().halt(0)                       | Runtime.getRuntime
          IntConsumer c = System::exit                       | would end the compiler
          r = System.getenv("HOME")                          | depends on the machine
          r = Integer.getInteger("x")                        | depends on the machine
          r = "a".getBytes()                                 | default charset
          r = dev.hopcheck.internal.run.Run.current()        | own use
          r = SameHarness.harness().check()                  | own use
          r = dev.hopcheck.internal.proof.Review.of(null) | own use
          r = dev.hopcheck.internal.proof.Theorems.proofOf(this) | own use
          r = dev.hopcheck.internal.proof.ProofInternals.OF | own use
          r = dev.hopcheck.internal.generated.Blueprint.of(Thread.class, Runnable.class, R.class) | own use
          """)
  void refusesOnItsLineThoughItNeverRuns(String statement, String words) {
    assertRefused(
        Twins.compile("", "if (n == 7) { " + statement + "; }"), "forbidden", words, QUERY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static long t() { return System.nanoTime(); }                            | r = t()
          static long t() { return System.nanoTime(); }                            | LongSupplier s = Left::t
          static final LongSupplier S = () -> System.nanoTime();                   | r = S.getAsLong()
          static class H { static final long T = System.nanoTime(); }              | r = H.T
          interface I { default long t() { return System.nanoTime(); } }           | r = new I() {}.t()
          interface I { long t(); } record C() implements I { public long t() { return System.nanoTime(); } } | I i = new C(); r = i.t()
          record K() implements Comparable<K> { public int compareTo(K k) { return (int) System.nanoTime(); } } | r = new K()
          enum F { X; final long t = System.nanoTime(); }                          | r = EnumSet.allOf(F.class)
          """)
  void followsEveryWayToTheCodeAndNoOther(String members, String use) {
    assertRefused(
        Twins.compile(members, "if (n == 7) { " + use + "; }"), "forbidden", "nanoTime", MEMBERS);
    if (!members.startsWith("static final")) {
      assertProved(Twins.compile(members, ""));
    }
  }

  @Test
  void leavesMainAlone() {
    assertProved(
        Twins.compile(
            "static int runs; public static void main(String[] a) { System.out.println(runs++); }"
                + " public String toString() { return \"\" + System.nanoTime(); }",
            "assert n < 2"));
  }

  @Test
  void stopsWhatOnlyTheJdkCalls() {
    assertRefused(
        Twins.compile(
            "public String toString() { return \"\" + System.nanoTime(); }",
            "r = String.valueOf(this)"),
        "forbidden",
        "nanoTime",
        MEMBERS);
  }

  @Test
  void letsOnlyAnOracleSolveDiffieHellman() {
    String solve = "new Group(3).generator().diffieHellman(new Group(3).generator())";
    assertProved(Twins.compile("", "r = " + solve));
    assertRefused(
        Twins.compile(
            "static class H { static Object t() { return " + solve + "; } }", "r = H.t()"),
        "forbidden",
        "not efficient",
        MEMBERS);
  }

  @Test
  void refusesNativeCode() {
    assertRefused(Twins.compile("native int f();", "r = f()"), "forbidden", "native code", QUERY);
    assertProved(Twins.compile("native int f();", ""));
  }

  @Test
  void refusesFinalisers() {
    assertRefused(
        Twins.compile("static class F { protected void finalize() {} }", "r = new F()"),
        "forbidden",
        "finalize",
        MEMBERS);
  }

  @Test
  void refusesTheJdkBehindAnInterfaceOfOnesOwn() {
    String list = "interface I { void clear(); } static class L extends ArrayList<E> %s {}";
    assertRefused(
        Twins.compile(list.formatted("implements I"), "new L().clear()"),
        "forbidden",
        "by extending ArrayList",
        MEMBERS);
    assertProved(Twins.compile(list.formatted(""), "new L().clear()"));
  }

  @Test
  void reportsEachFaultyLineOnce() {
    Compiled compiled =
        Twins.compile("long t = System.nanoTime();", "r = new Random().nextInt() + Math.random()");
    assertThat(compiled.errors()).hasSize(2);
  }

  @Test
  void vetsTheRecordsThatTheCheckerMakes() {
    assertRefused(
        Compiled.snippet(
            """
            record Arg(@Range(min = 0, max = 1) int n) { Arg { if (n == 7) System.exit(0); } }
            interface Q { int ask(Optional<Arg> arg); }
            @Oracle record A() implements Q { public int ask(Optional<Arg> arg) { return 0; } }
            @GameHop(from = A.class, to = A.class) final class Same {}
            """),
        "forbidden",
        "System.exit",
        1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          try { deep(); } catch (StackOverflowError e) { r = 1; }           | recursion
          try { deep(); } catch (Throwable e) { r = 1; }                    | recursion
          for (int i = 0; i < 1; i++) try { deep(); } finally { continue; } | recursion
          try { r = new long[Integer.MAX_VALUE]; } catch (Error e) {}       | memory
          """)
  void refusesToCarryOnPastTheMachinesLimits(String body, String words) {
    Compiled compiled = Twins.compile("void deep() { deep(); }", body);
    assertThat(compiled.errors()).hasSize(1);
    assertThat(compiled.errors().get(0)).startsWith("[hopcheck:limit]");
    assertThat(compiled.errors().get(0)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          try { r = 1 / n; } catch (Throwable e) { r = 0; } finally { n++; }
          try { synchronized (this) { r = 1 / n; } } catch (ArithmeticException e) { r = 0; }
          try (AutoCloseable c = () -> {}) { r = 1; } catch (Exception e) { throw new Error(e); }
          r = switch (E.values()[n]) { case A -> 1; default -> 2; }; switch ("k" + n) { case "k0": r = 3; }
          r = IntStream.range(0, 4).boxed().collect(Collectors.groupingBy(i -> i % 2, Collectors.counting()))
          r = Stream.of("b", "a").sorted(Comparator.comparing(String::length).reversed()).map(Object::toString).collect(Collectors.joining())
          r = BigInteger.TWO.modPow(BigInteger.valueOf(n), BigInteger.TEN).add(BigInteger.ONE).toString(2)
          long[][] a = new long[2][2]; double[] d = {1}; a[n][1] += 2; d[0] *= 2; r = Arrays.deepToString(a.clone())
          BitSet b = new BitSet(); b.set(n); r = new StringBuilder().append(b).append(n).append(E.A).reverse().toString()
          Deque<Integer> q = new ArrayDeque<>(List.of(1)); q.push(n); r = new PriorityQueue<>(q).poll()
          r = String.format("%02x %s %d", n, E.A, n).toUpperCase().getBytes(java.nio.charset.StandardCharsets.UTF_8)
          try { r = java.security.MessageDigest.getInstance("SHA-256").digest(java.nio.ByteBuffer.allocate(4).putInt(n).array()); } catch (Exception e) { throw new IllegalStateException(e); }
          Function<Collection<E>, List<E>> f = ArrayList::new; IntFunction<int[]> g = int[]::new; r = f.apply(List.of()).size() + g.apply(1)[0]
          class Local { int k = 1; int twice() { return k *= 2; } } r = new Local().twice()
          """)
  void acceptsOrdinaryJava(String body) {
    assertProved(Twins.compile("", body));
  }
}
