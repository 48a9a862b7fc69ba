package dev.hopcheck.processor.files;

import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The places where javac keeps classes, with or without modules. */
public final class ClassLocations {
  private static final List<StandardLocation> PATHS =
      List.of(
          StandardLocation.PATCH_MODULE_PATH,
          StandardLocation.MODULE_PATH,
          StandardLocation.CLASS_PATH);

  private final ProcessingEnvironment environment;
  private final List<String> modules = new ArrayList<>();
  private final Optional<Path> root;

  public ClassLocations(ProcessingEnvironment environment) {
    this.environment = environment;
    for (ModuleElement module : environment.getElementUtils().getAllModuleElements()) {
      String name = module.getQualifiedName().toString();
      if (!module.isUnnamed() && !name.startsWith("java.") && !name.startsWith("jdk.")) {
        modules.add(name);
      }
    }
    modules.sort(null);
    List<FileObject> probes = candidates(StandardLocation.CLASS_OUTPUT, "", "probe");
    Optional<Path> probe = probes.isEmpty() ? Optional.empty() : Disk.pathOf(probes.get(0));
    this.root = probe.isEmpty() ? probe : Optional.ofNullable(probe.get().getParent());
  }

  /** Returns the folder that classes go to, if it is on a disk. With no -d, the current one. */
  public Optional<Path> root() {
    return root;
  }

  /**
   * Returns whether javac may have been given no -d, and so writes classes beside their sources.
   */
  public boolean mayWriteBesideSources() {
    return root.equals(Optional.of(Path.of("").toAbsolutePath()));
  }

  /** Returns whether the classes go where Maven puts them. */
  public boolean isMavenLayout() {
    return root.isPresent()
        && (root.get().endsWith("target/classes") || root.get().endsWith("target/test-classes"));
  }

  /** Returns whether the sources belong to a named module. */
  public boolean compilesModule() {
    Elements elements = environment.getElementUtils();
    return modules.stream()
            .map(elements::getModuleElement)
            .anyMatch(module -> Trees.instance(environment).getTree(module) != null)
        || root.filter(folder -> Files.exists(folder.resolve("module-info.class"))).isPresent();
  }

  /** Returns where on a disk javac may put a class. */
  public List<Path> outputs(String binaryName) {
    List<Path> paths = new ArrayList<>();
    for (FileObject file : candidates(StandardLocation.CLASS_OUTPUT, binaryName)) {
      Disk.pathOf(file).ifPresent(paths::add);
    }
    return paths;
  }

  /** A file's bytes, and where it is unless that is in an archive. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Found(byte[] bytes, Optional<Path> path) {}

  /** Returns the file that is named as a class is but for its ending, from where that would be. */
  public Optional<byte[]> beside(String binaryName, String ending) {
    return search(binaryName, ending).map(Found::bytes);
  }

  /**
   * Looks where javac does, in its order. It reads old classes from the output only if that holds a
   * module, so otherwise they come last and hide nothing.
   */
  public Optional<Found> search(String binaryName, String ending) {
    int dot = binaryName.lastIndexOf('.');
    String folder = dot < 0 ? "" : binaryName.substring(0, dot);
    List<StandardLocation> order = new ArrayList<>(PATHS);
    boolean module = !modules.isEmpty() && outputs("module-info").stream().anyMatch(Files::exists);
    order.add(module ? 0 : order.size(), StandardLocation.CLASS_OUTPUT);
    for (StandardLocation location : order) {
      for (FileObject file : candidates(location, folder, binaryName.substring(dot + 1) + ending)) {
        Optional<byte[]> bytes = bytes(file);
        if (bytes.isPresent()) {
          return Optional.of(new Found(bytes.get(), Disk.pathOf(file)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<byte[]> bytes(FileObject file) {
    try (InputStream in = file.openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private List<FileObject> candidates(StandardLocation location, String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    String folder = dot < 0 ? "" : binaryName.substring(0, dot);
    return candidates(location, folder, binaryName.substring(dot + 1) + ".class");
  }

  private List<FileObject> candidates(StandardLocation location, String folder, String name) {
    List<FileObject> files = new ArrayList<>();
    if (!location.isModuleOrientedLocation()) {
      find(location, folder, name).ifPresent(files::add);
    }
    for (String module : modules) {
      find(location, module + "/" + folder, name).ifPresent(files::add);
    }
    return files;
  }

  private Optional<FileObject> find(StandardLocation location, String folder, String name) {
    try {
      return Optional.of(environment.getFiler().getResource(location, folder, name));
    } catch (IOException | RuntimeException absent) {
      // For a module that the location does not have, javac throws whatever comes to hand.
      return Optional.empty();
    }
  }
}
