package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.processor.prover.logic.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a file of hops for the prover. Each is written once, with {@code <<true|false>>} wherever
 * its near miss differs from it, and gives a theorem of each kind.
 *
 * <p>An entry is a line {@code == name}, the specification's methods, the members of the left game
 * and those of the right one, separated by lines {@code --}; and perhaps more calls on the claim,
 * and then an error term.
 */
final class Twins {
  private static final Pattern CHOICE = Pattern.compile("<<(.*?)\\|\\|\\|(.*?)>>", Pattern.DOTALL);
  private static final String PRELUDE =
      """
      interface Scheme<K> {
        K keyGen();
        Domain<K> keys();
        @Deterministic K fixed(K key);
        K noisy(K key);
        @Deterministic Optional<K> open(K key);
        @Deterministic @In("like") Bits mix(Bits x);
        default Domain<Bits> like(Bits x) { return Domain.bits(x.length()); }
      }
      enum Colour { RED, GREEN, BLUE }
      abstract class Base<K> {
        final Scheme<K> f; final int kappa; final int q; final Group group;
        Base(Scheme<K> f, int kappa, int q, Group group) { this.f = f; this.kappa = kappa; this.q = q; this.group = group; }
      }
      """;

  private final List<String> names = new ArrayList<>();
  private final Unchecked classes;

  Twins(String resource) {
    this(resource, false);
  }

  /** If they are swapped, each theorem has the name that the other kind has otherwise. */
  Twins(String resource, boolean swapped) {
    StringBuilder source = new StringBuilder(PRELUDE);
    for (String entry : read(resource).split("(?m)^== ", -1)) {
      if (!entry.startsWith("#")) {
        String name = entry.substring(0, entry.indexOf('\n'));
        String body = entry.substring(name.length());
        assertWithMessage("the near miss of %s", name).that(CHOICE.matcher(body).find()).isTrue();
        source.append(
            theorem("True" + names.size(), CHOICE.matcher(body).replaceAll(swapped ? "$2" : "$1")));
        source.append(
            theorem(
                "False" + names.size(), CHOICE.matcher(body).replaceAll(swapped ? "$1" : "$2")));
        names.add(name);
      }
    }
    classes = Unchecked.snippet(source.toString());
  }

  List<String> names() {
    return names;
  }

  Findings prove(String name, boolean truthful) {
    return classes.prove(theoremOf(name, truthful));
  }

  /** Has the prover read the true hop, while the JVM runs the classes of the plan. */
  Findings misread(Plan plan) {
    return classes.read(plan, Solver.QUESTIONS);
  }

  Plan plan(String name, boolean truthful) {
    return classes.plan(theoremOf(name, truthful));
  }

  private String theoremOf(String name, boolean truthful) {
    return (truthful ? "demo.True" : "demo.False") + names.indexOf(name);
  }

  private static String theorem(String name, String body) {
    String[] parts = body.split("(?m)^--$", -1);
    String game =
        """
          @Oracle static final class %1$s<K> extends Base<K> implements Spec<K> {
            %1$s(Scheme<K> f, int kappa, int q, Group group) { super(f, kappa, q, group); }
            %2$s
          }
        """;
    return """
        @GameHop record %1$s<K>(Scheme<K> f, int kappa, int q, Group group) {
          interface Spec<K> { %2$s }
        %3$s%4$s
          Proof<Spec<K>> proof() {
            return Proof.of(Claim.of(%1$sGames.left(f, kappa, q, group), %1$sGames.right(f, kappa, q, group))%5$s)%6$s.qed();
          }
        }
        """
        .formatted(
            name,
            parts[0],
            game.formatted("Left", parts[1]),
            game.formatted("Right", parts[2]),
            parts.length > 3 ? parts[3] : "",
            parts.length > 4
                ? ".hopWithin(%sGames.right(f, kappa, q, group), %s)".formatted(name, parts[4])
                : "");
  }

  private static String read(String resource) {
    try (InputStream in = Twins.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
