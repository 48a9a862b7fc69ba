package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Linear;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** The terms that a cost is stated in, and those among them that are exponentially large. */
final class CostParameters {
  private static final Name ENTRIES = Name.root("entries ");
  private static final Name QUERIES = Name.root("q_");

  private static final String SHIFT = "opcode" + Opcodes.ISHL;

  private final World world;
  private final List<TheoremParameter> parameters;
  private final Set<Term> sizes = new HashSet<>();
  private final Set<Term> huge = new HashSet<>();

  /** An error term is small only if what it divides by is huge. */
  CostParameters(World world, List<TheoremParameter> parameters, Ratio error) {
    this.world = world;
    this.parameters = parameters;
    for (TheoremParameter one : sized()) {
      sizes.add(world.sizeOf(one));
      if (one.prime() || one.kind() == TheoremParameter.Kind.GROUP) {
        huge.add(world.sizeOf(one));
      }
    }
    error.parts().forEach(part -> part.below().factors().forEach(this::noteHuge));
  }

  /** Returns what stands for the number of keys of a shape that a reduction puts into tables. */
  static Term entries(String shape) {
    return Symbol.within(ENTRIES.child(shape), Symbol.Role.PARAMETER, Formulas.NATURAL).apply();
  }

  /** Returns what stands for the number of the adversary's queries to a method with no bound. */
  static Term queries(String method) {
    return Symbol.within(QUERIES.child(method), Symbol.Role.PARAMETER, Formulas.NATURAL).apply();
  }

  /** Replaces the entries of each shape by their count. */
  static Substitution withEntries(Tally added) {
    return new Substitution(
        term ->
            isEntries(term)
                ? added.countOf(
                    new Operation(
                        Operation.Kind.ENTRY,
                        term.toString().substring(ENTRIES.toString().length())))
                : null);
  }

  private static boolean isEntries(Term term) {
    return term.is(Symbol.Role.PARAMETER) && term.symbol().name().isWithin(ENTRIES);
  }

  boolean isEmpty() {
    return parameters.isEmpty();
  }

  List<TheoremParameter> sized() {
    return parameters.stream().filter(TheoremParameter::isSized).toList();
  }

  void noteSize(Term size) {
    sizes.add(size);
  }

  /** Notes a modulus, or some other number whose length is what is polynomial. */
  void noteHuge(Term number) {
    if (number.is(Term.Op.APPLY) && number.isFixed()) {
      huge.add(number);
    }
  }

  /** Returns whether a cost may have this factor: a size, a scheme's number, or a quotient. */
  boolean isClosed(Term factor) {
    if (factor.is(Term.Op.DIV)) {
      return factor.arguments().stream().allMatch(this::areClosed);
    }
    return sizes.contains(factor)
        || isEntries(factor)
        || isShift(factor)
        || (factor.is(Symbol.Role.OPAQUE)
            && parameters.stream().anyMatch(one -> factor.toString().startsWith(one.name() + "."))
            && factor.isFixed()
            && Term.subterms(factor.arguments()).stream()
                .allMatch(part -> !part.is(Symbol.Role.PARAMETER) || sizes.contains(part)));
  }

  boolean areClosed(Term polynomial) {
    return Linear.of(polynomial).stream().allMatch(line -> isClosed(line.variable()));
  }

  private static boolean isShift(Term term) {
    return term.is(Symbol.Role.OPAQUE) && term.isFixed() && term.symbol().toString().equals(SHIFT);
  }

  boolean isHuge(Term count) {
    return Term.subterms(List.of(count)).stream()
        .anyMatch(part -> huge.contains(part) || isShift(part));
  }

  boolean isHuge(TheoremParameter parameter) {
    return huge.contains(world.sizeOf(parameter));
  }

  /** Returns whether a domain has exponentially many elements, or as many as a type. */
  boolean isHuge(Obj domain) {
    return switch (DomainForm.of(domain).form()) {
      case LISTED -> false;
      case WHOLE, SUBSET -> true;
      case RANGE -> isHuge(Ints.minus(domain.term(1), domain.term(0)));
      case PAIRS, RECORDS -> domain.parts().stream().anyMatch(part -> isHuge((Obj) part));
      default -> !Ints.isConstant(domain.term(0));
    };
  }

  /** Writes a count that may be huge. */
  static String show(Term count) {
    return count.toString().replaceAll(SHIFT + "\\(([^,]*), ", "($1 << ");
  }
}
