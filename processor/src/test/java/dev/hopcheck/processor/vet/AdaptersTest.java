package dev.hopcheck.processor.vet;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Code that runs may use the JDK's primitives and bytes. No proof gets anything out of them. */
final class AdaptersTest {
  @Test
  void aProofThatReachesAnAdapterGetsOneError() throws IOException {
    Build build =
        Build.withDefinitions(
            "Uses",
            """
            import dev.hopcheck.annotations.*;
            import dev.hopcheck.definitions.*;
            import dev.hopcheck.definitions.jdk.*;
            import dev.hopcheck.proof.*;
            import dev.hopcheck.runtime.*;
            @GameHop record OfAes() {
              Proof<?> proof() {
                var prp = PrpSecurity.of(new Aes(128)); // error
                return Proof.of(prp).assuming(prp).qed();
              }
            }
            interface Digests { Bits next(); }
            @Oracle final class Hashing implements Digests {
              public Bits next() { return Sha.SHA_256.hash(Bits.zeros(8)); } // error
            }
            @GameHop(from = Hashing.class, to = Hashing.class) final class OfSha {}
            @GameHop record BesideMain(int kappa) {
              Proof<?> proof() { return Proof.of(Correctness.of(new OneTimePad(kappa))).qed(); }
              public static void main(String[] arguments) { new Aes(128).keyGen(); }
            }
            """);
    build.failsWith("forbidden", "is what a theorem assumes, and no proof may read it");
    assertThat(build.compiled().errors()).hasSize(2);
    assertThat(build.verdict("BesideMain")).isEqualTo("proved");
  }

  @Test
  void theProverStopsAtBytes() {
    Build build =
        Build.demo(
            """
            interface Q { Bits ask(); }
            @Oracle record Zeros(int n) implements Q { public Bits ask() { return Bits.zeros(8); } }
            @Oracle record From(int n) implements Q {
              public Bits ask() { return Bits.fromBytes(new byte[] {(byte) (n == 5000 ? 1 : 0)}); }
            }
            @Oracle record To(int n) implements Q {
              public Bits ask() {
                return Bits.zeros(Bits.zeros(n == 5000 ? 72 : 64).toBytes().length);
              }
            }
            @GameHop record Reads(int n) {
              Proof<Q> proof() { return Proof.of(Claim.of(zeros(n), from(n))).qed(); }
            }
            @GameHop record Writes(int n) {
              Proof<Q> proof() { return Proof.of(Claim.of(zeros(n), to(n))).qed(); }
            }
            """);
    assertThat(build.verdict("Reads")).isNotEqualTo("proved");
    assertThat(build.verdict("Writes")).isNotEqualTo("proved");
    assertThat(build.compiled().messages()).contains("no model of Bits.fromBytes");
    assertThat(build.compiled().messages()).contains("no model of Bits.toBytes");
  }
}
