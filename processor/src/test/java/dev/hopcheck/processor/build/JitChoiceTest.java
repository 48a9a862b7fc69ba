package dev.hopcheck.processor.build;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class JitChoiceTest {
  private static final String JAVAC = "jdk.compiler/com.sun.tools.javac.Main -d out A.java";

  @Test
  void onlyJavacWithManyProofsAndFewCoresIsTouched() {
    assertThat(JitChoice.pays(JAVAC, 8, 4)).isTrue();
    assertThat(JitChoice.pays(JAVAC, 7, 4)).isFalse();
    assertThat(JitChoice.pays(JAVAC, 8, 5)).isFalse();
    assertThat(JitChoice.pays("org.gradle.launcher.daemon.bootstrap.GradleDaemon " + JAVAC, 8, 4))
        .isFalse();
  }
}
