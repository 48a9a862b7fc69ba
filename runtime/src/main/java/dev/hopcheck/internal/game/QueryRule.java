package dev.hopcheck.internal.game;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.runtime.Domain;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The arguments that one query may be asked on, as a claim states them.
 *
 * @param ask calls the query on an oracle with the given arguments
 * @param domains one for each parameter
 * @param allowed which combinations of their elements count
 * @param written the method reference and the condition as the author gave them
 */
public record QueryRule<S>(
    BiConsumer<S, List<?>> ask,
    List<Domain<?>> domains,
    Predicate<List<?>> allowed,
    List<Object> written,
    Site site) {}
