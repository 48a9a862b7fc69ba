package dev.hopcheck.processor.load;

import dev.hopcheck.internal.guard.Guarded;
import dev.hopcheck.internal.guard.Statics;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Constants;
import dev.hopcheck.processor.vet.Code;
import dev.hopcheck.processor.vet.ReservedPackages;
import dev.hopcheck.processor.vet.Vet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Loads users' classes, guarded. They share the processor's runtime, and none of its libraries. */
public final class ProofLoader extends ClassLoader implements Guarded, AutoCloseable {
  /** A class with its guards in, and whether it may tune a hash table. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Prepared(byte[] bytes, boolean tunes) {}

  private final ClassBytes files;
  private final Vet vet;

  /** Shared with a twin. Its lock covers the vetted classes too. */
  private final Map<String, Prepared> prepared;

  private final Statics statics = new Statics();
  private volatile boolean tunesTables;

  /** The reachable code whose first use is still to come, and will change something. */
  private @Nullable List<Code> unsettled;

  public ProofLoader(ClassBytes files, Vet vet) {
    this(files, vet, new HashMap<>());
  }

  private ProofLoader(ClassBytes files, Vet vet, Map<String, Prepared> prepared) {
    super(getPlatformClassLoader());
    this.files = files;
    this.vet = vet;
    this.prepared = prepared;
    setDefaultAssertionStatus(true);
  }

  /** Returns a loader of the same code, which shares no class with this one. */
  public ProofLoader twin() {
    return new ProofLoader(files, vet, prepared);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!Site.isUsers(name)) {
      return ofRuntime(name);
    }
    Prepared type = prepare(name);
    if (type.tunes()) {
      tunesTables = true;
    }
    return defineClass(name, type.bytes(), 0, type.bytes().length);
  }

  /** The JDK's classes come from the parent, so what is left in its packages is an impostor. */
  private Class<?> ofRuntime(String name) throws ClassNotFoundException {
    Optional<Class<?>> ours = ReservedPackages.find(name);
    if (ours.isPresent()) {
      return ours.get();
    }
    if (files.read(name).isEmpty()) {
      throw new ClassNotFoundException(name);
    }
    throw new Refusal(Tag.FORBIDDEN, ReservedPackages.advice(name));
  }

  private Prepared prepare(String name) throws ClassNotFoundException {
    synchronized (prepared) {
      Prepared known = prepared.get(name);
      if (known == null) {
        ClassNode type = new ClassNode();
        new ClassReader(files.read(name).orElseThrow(() -> new ClassNotFoundException(name)))
            .accept(type, ClassReader.EXPAND_FRAMES);
        boolean tunes = HashTableSettings.isIn(type);
        known = new Prepared(Instrumenter.guard(type, vet.classes()), tunes);
        prepared.put(name, known);
      }
      return known;
    }
  }

  @Override
  public Statics statics() {
    return statics;
  }

  @Override
  public boolean tunesTables() {
    return tunesTables;
  }

  @Override
  public boolean isSettled() {
    if (unsettled == null) {
      unsettled =
          vet.reached().stream()
              .filter(
                  code ->
                      code.method().name.equals("<clinit>") || HashTableSettings.isIn(code.owner()))
              .collect(Collectors.toCollection(ArrayList::new));
    }
    unsettled.removeIf(
        code ->
            code.method().name.equals("<clinit>")
                ? statics.hasInitialised(code.owner().name.replace('/', '.'))
                : tunesTables);
    return unsettled.isEmpty();
  }

  @Override
  public void close() {
    Constants.forget(this);
  }
}
