package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;

/** Stands in for a lambda: it calls the lambda's target, with what that has captured. */
final class JvmLambda implements Proxies.Handler {

  private final Method target;
  private final boolean hasReceiver;
  private final List<@Nullable Object> captured;

  private JvmLambda(Method target, Obj lambda, JvmObjects objects) {
    this.target = target;
    this.hasReceiver = !Modifier.isStatic(target.getModifiers());
    List<Class<?>> types = new ArrayList<>(List.of(target.getParameterTypes()));
    if (hasReceiver) {
      types.add(0, Object.class);
    }
    this.captured = Arrays.asList(objects.all(lambda.parts(), types::get));
  }

  static Object of(Obj lambda, Classes classes, JvmObjects objects) {
    Vm.Closure closure = (Vm.Closure) lambda.data();
    Handle handle = closure.target();
    Type promised = Type.getReturnType(closure.descriptors().get(0));
    boolean converts =
        promised.getSort() > Type.VOID
            && promised.getSort() < Type.ARRAY
            && !promised.equals(Type.getReturnType(handle.getDesc()));
    Class<?> owner = classes.load(handle.getOwner());
    Method target =
        Stream.concat(Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getMethods()))
            .filter(one -> !converts && one.getName().equals(handle.getName()))
            .filter(one -> Type.getMethodDescriptor(one).equals(handle.getDesc()))
            .findFirst()
            .orElseThrow(() -> new Stop("a lambda is a constructor, or converts its result"));
    return Proxies.of(
        classes.load(lambda.type()), new JvmLambda(Calls.open(target), lambda, objects));
  }

  @Override
  public @Nullable Object answer(Object proxy, Method method, Object[] arguments) {
    if (method.getDeclaringClass() == Object.class) {
      throw Run.refuse(Tag.NOT_CHECKED, "a lambda is asked for its " + method.getName());
    }
    List<@Nullable Object> all = new ArrayList<>(captured);
    all.addAll(Arrays.asList(arguments));
    Object receiver = hasReceiver ? all.remove(0) : null;
    return Calls.invoke(target, receiver, all.toArray());
  }
}
