/**
 * The command line: {@code check}, {@code watch} and {@code init}. It finds sources and calls javac
 * with the same processor that a build uses, and decides no verdict itself.
 */
@NullMarked
package dev.hopcheck.processor.cli;

import org.jspecify.annotations.NullMarked;
