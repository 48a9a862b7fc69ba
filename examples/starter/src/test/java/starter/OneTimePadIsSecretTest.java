package starter;

import org.junit.jupiter.api.Test;

class OneTimePadIsSecretTest {
  /** The compiler runs kappa = 1 and 2. A test can afford more. */
  @Test
  void holdsForLongerMessages() {
    OneTimePadIsSecretHarness.harness().at("kappa = 3..4").verify();
  }
}
