package dev.hopcheck.processor.vet;

import dev.hopcheck.internal.run.Site;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A method of a user's class. */
public record Code(ClassNode owner, MethodNode method) {
  /** Returns the line of one of its instructions. */
  public Site site(AbstractInsnNode instruction) {
    AbstractInsnNode at = instruction;
    while (at != null && !(at instanceof LineNumberNode)) {
      at = at.getPrevious();
    }
    return new Site(owner.name.replace('/', '.'), at instanceof LineNumberNode n ? n.line : -1);
  }

  boolean is(int modifier) {
    return (method.access & modifier) != 0;
  }

  /** Spells a place in this method as a stack trace would. */
  String frame(Site site) {
    boolean known = owner.sourceFile != null && site.line() >= 0;
    return (site.className() + "." + method.name)
        + (known ? "(" + owner.sourceFile + ":" + site.line() + ")" : "");
  }
}
