package dev.hopcheck.processor.vet;

import dev.hopcheck.internal.guard.Statics;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Vets all that one proof can reach, before any of it runs. */
public final class Vet {
  /**
   * Something that a proof may not do.
   *
   * @param sites the line at fault, then the lines through which the proof reaches it
   */
  public record Fault(Tag tag, String message, List<Site> sites) {}

  private static final String ADAPTERS = "dev/hopcheck/definitions/jdk/";

  private final Hierarchy classes;
  private final ReachableMethods reach;
  private final Map<List<Object>, Fault> faults = new LinkedHashMap<>();

  private Vet(Hierarchy classes, ReachableMethods reach) {
    this.classes = classes;
    this.reach = reach;
  }

  /** Vets a proof. The function finds a class file by its binary name. */
  public static Vet of(String proof, Function<String, Optional<byte[]>> files) {
    Hierarchy classes = new Hierarchy(files);
    Policy policy = new Policy(classes);
    String name = proof.replace('.', '/');
    Vet vet = new Vet(classes, ReachableMethods.from(name, classes));
    Optional<Code> adapter =
        vet.reach.methods().stream()
            .filter(code -> code.owner().name.startsWith(ADAPTERS))
            .findFirst();
    if (adapter.isPresent()) {
      // One fault says more than one for each of the adapter's calls into the JDK.
      Code code = adapter.get();
      vet.add(
          Tag.FORBIDDEN,
          RefusalAdvice.adapter(code),
          vet.reach
              .wayTo(code)
              .orElse(new ReachableMethods.CallSite(code, code.method().instructions.getFirst())));
      return vet;
    }
    for (Code code : vet.reach.methods()) {
      for (AbstractInsnNode instruction : code.method().instructions) {
        policy
            .objection(code.owner(), instruction)
            .ifPresent(
                why ->
                    vet.add(Tag.FORBIDDEN, why, new ReachableMethods.CallSite(code, instruction)));
      }
    }
    StaticWrites.in(vet.reach.afterInitialisers(name).methods(), classes, policy)
        .forEach((step, field) -> vet.add(Tag.SHARED_STATE, Statics.objection(field), step));
    return vet;
  }

  /** Returns the first fault of each line. */
  public List<Fault> faults() {
    return List.copyOf(faults.values());
  }

  /** Returns the classes, as far as they have been read. */
  public Hierarchy classes() {
    return classes;
  }

  /** Returns the methods that the proof can reach. */
  public Set<Code> reached() {
    return reach.methods();
  }

  private void add(Tag tag, String why, ReachableMethods.CallSite step) {
    List<Site> sites = new ArrayList<>();
    for (Optional<ReachableMethods.CallSite> at = Optional.of(step);
        at.isPresent();
        at = reach.wayTo(at.get().code())) {
      sites.add(at.get().code().site(at.get().instruction()));
    }
    String message = why + "\n    at " + step.code().frame(sites.get(0));
    faults.putIfAbsent(List.of(step.code(), sites.get(0)), new Fault(tag, message, sites));
  }
}
