package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import java.lang.reflect.Type;

/**
 * What sort of {@code Domain} an object is.
 *
 * @param element the type of the elements, for records and the two sorts that come from a parameter
 */
public record DomainForm(Form form, Type element) {
  /** Each says what the domain's parts are. */
  public enum Form {
    /** The least and the greatest number. */
    RANGE,
    /** The length. */
    BITS,
    /** The greatest length. */
    BITS_UP_TO,
    /** The greatest number of blocks, and their length, which is positive. */
    BLOCKS_UP_TO,
    /** The greatest length, and the domain of the elements. */
    LISTS_UP_TO,
    /** The modulus. */
    RESIDUES,
    /** The modulus, which is at least 2. */
    NONZERO,
    /** The order. */
    ELEMENTS,
    /** Two domains. */
    PAIRS,
    /** A domain for each component of a record. */
    RECORDS,
    /** The elements. */
    LISTED,
    /** None: it is all of a type variable. */
    WHOLE,
    /** An atom that stands for a set which a scheme returns, or which a theorem is given. */
    SUBSET
  }

  public static Obj domain(Form form, Value... parts) {
    return domain(form, Object.class, parts);
  }

  public static Obj domain(Form form, Type element, Value... parts) {
    return Obj.value(
        Kind.DOMAIN, "dev/hopcheck/runtime/Domain", new DomainForm(form, element), parts);
  }

  public static DomainForm of(Obj domain) {
    return (DomainForm) domain.data();
  }
}
