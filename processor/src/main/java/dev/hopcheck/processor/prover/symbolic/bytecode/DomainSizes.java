package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.Optional;

/** How many values a domain has, and how many a draw is uniform on. */
public final class DomainSizes {
  private static final Name UNIFORM = Name.root("uniform ");

  private DomainSizes() {}

  public static Size of(Obj domain) {
    DomainForm space = DomainForm.of(domain);
    return switch (space.form()) {
      case RANGE -> Size.of(Ints.plus(Ints.minus(domain.term(1), domain.term(0)), Ints.ONE));
      case BITS -> Size.ofBits(domain.term(0));
      case RESIDUES, ELEMENTS -> Size.of(domain.term(0));
      case PAIRS -> of(domain.object(0)).times(of(domain.object(1)));
      case LISTED -> Size.of(Ints.of(domain.parts().size()));
      case WHOLE -> Size.ofType(space.element());
      case BITS_UP_TO, SUBSET ->
          throw new Stop("the prover has no formula for the size of this domain");
    };
  }

  /** Names the function from a coin to a uniform value of a type variable. */
  static Name pick(java.lang.reflect.Type variable) {
    return UNIFORM.child(variable.getTypeName(), variable);
  }

  /** Returns the size of the type that the term picks from uniformly, by its one argument. */
  public static Optional<Size> ofPick(Term term) {
    return term.is(Symbol.Role.OPAQUE) && term.symbol().name().isWithin(UNIFORM)
        ? Optional.of(Size.ofType((java.lang.reflect.Type) term.symbol().name().part(0)))
        : Optional.empty();
  }
}
