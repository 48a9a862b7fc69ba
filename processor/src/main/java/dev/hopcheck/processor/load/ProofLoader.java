package dev.hopcheck.processor.load;

import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.value.Constants;

/** Loads users' classes, guarded. They share the processor's runtime, and none of its libraries. */
public final class ProofLoader extends ClassLoader implements AutoCloseable {
  private final ClassBytes files;

  public ProofLoader(ClassBytes files) {
    super(getPlatformClassLoader());
    this.files = files;
    setDefaultAssertionStatus(true);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (Site.isRuntime(name)) {
      return Class.forName(name, false, Harness.class.getClassLoader());
    }
    byte[] bytes =
        Instrumenter.guard(files.read(name).orElseThrow(() -> new ClassNotFoundException(name)));
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public void close() {
    Constants.forget(this);
  }
}
