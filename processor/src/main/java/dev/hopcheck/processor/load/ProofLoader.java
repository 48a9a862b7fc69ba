package dev.hopcheck.processor.load;

import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.guard.Guarded;
import dev.hopcheck.internal.guard.Statics;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.value.Constants;
import dev.hopcheck.processor.vet.Hierarchy;

/** Loads users' classes, guarded. They share the processor's runtime, and none of its libraries. */
public final class ProofLoader extends ClassLoader implements Guarded, AutoCloseable {
  private final ClassBytes files;
  private final Hierarchy classes;
  private final Statics statics = new Statics();

  public ProofLoader(ClassBytes files) {
    super(getPlatformClassLoader());
    this.files = files;
    this.classes = new Hierarchy(files::read);
    setDefaultAssertionStatus(true);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (Site.isRuntime(name)) {
      return Class.forName(name, false, Harness.class.getClassLoader());
    }
    byte[] bytes =
        Instrumenter.guard(
            files.read(name).orElseThrow(() -> new ClassNotFoundException(name)), classes);
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public Statics statics() {
    return statics;
  }

  @Override
  public void close() {
    Constants.forget(this);
  }
}
