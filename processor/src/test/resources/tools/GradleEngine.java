import java.io.BufferedReader;
import java.io.File;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.LogLevel;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.classpath.DefaultClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.internal.watch.registry.WatchMode;
import org.gradle.launcher.exec.BuildActionResult;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs Gradle from the artifact gradle-api, which has the engine and no launcher. Each line of
 * input names the tasks of one build in the current folder, offline and with the build cache on. A
 * line with the status follows each build's output. The argument is IncrementalCompileTask.java.
 */
public class GradleEngine {
  private static final String MANIFEST = "-classpath.properties";

  public static void main(String[] arguments) throws Exception {
    File folder = new File("").getAbsoluteFile();
    File home = new File(folder, "home");
    home.mkdirs();
    PrintStream out = System.out;
    NativeServices.initializeOnDaemon(home, NativeServices.NativeServicesMode.DISABLED);
    ServiceRegistry logging = LoggingServiceRegistry.newCommandLineProcessLogging();
    LoggingManagerInternal log = logging.getFactory(LoggingManagerInternal.class).create();
    log.attachSystemOutAndErr();
    log.setLevelInternal(LogLevel.LIFECYCLE).start();
    BuildExecutor engine =
        new BuildProcessState(
                true,
                AgentStatus.disabled(),
                modules(home, arguments[0]),
                logging,
                NativeServices.getInstance())
            .getServices()
            .get(BuildExecutor.class);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      StartParameterInternal start = new StartParameterInternal();
      start.setCurrentDir(folder);
      start.setGradleUserHomeDir(home);
      start.setTaskNames(List.of(line.split(" ")));
      start.setOffline(true);
      start.setBuildCacheEnabled(true);
      start.setWatchFileSystemMode(WatchMode.DISABLED);
      BuildActionResult result =
          engine.execute(
              new ExecuteBuildAction(start),
              new DefaultBuildActionParameters(
                  System.getProperties(),
                  System.getenv(),
                  folder,
                  LogLevel.LIFECYCLE,
                  false,
                  ClassPath.EMPTY),
              new DefaultBuildRequestContext(
                  new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                  new DefaultBuildCancellationToken(),
                  new NoOpBuildEventConsumer()));
      out.println("\nstatus " + (result.hasFailure() ? 1 : 0));
    }
    System.exit(0);
  }

  /** Gradle looks for a jar of each of its modules. Their classes are all in the one jar here. */
  private static ClassPath modules(File home, String standIn) throws Exception {
    List<String> names = new ArrayList<>(List.of("javax.inject", "gradle-java-compiler-plugin"));
    URL engine = BuildExecutor.class.getProtectionDomain().getCodeSource().getLocation();
    try (ZipFile jar = new ZipFile(new File(engine.toURI()))) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches("gradle-[a-z-]*" + MANIFEST))
          .forEach(name -> names.add(name.replace(MANIFEST, "")));
    }
    List<File> stubs = new ArrayList<>();
    for (String name : names) {
      File stub = new File(home, name + "-0.jar");
      try (ZipOutputStream out = new ZipOutputStream(new FileOutputStream(stub))) {
        out.putNextEntry(new ZipEntry(name + MANIFEST));
      }
      stubs.add(stub);
    }
    String plugin = new File(home, "gradle-java-compiler-plugin-0.jar").toString();
    String classes = new File(home, "stand-in").toString();
    run("javac", "-proc:none", "-d", classes, standIn);
    run("jar", "uf", plugin, "-C", classes, ".");
    return DefaultClassPath.of(stubs);
  }

  private static void run(String tool, String... arguments) {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.out, arguments) != 0) {
      throw new IllegalStateException(tool + " has failed");
    }
  }
}
