/**
 * Looks for a certificate: facts for hops, invariants, couplings and charges. Nothing here is
 * trusted, since the kernel checks all that it finds.
 */
@NullMarked
package dev.hopcheck.processor.prover.search;

import org.jspecify.annotations.NullMarked;
