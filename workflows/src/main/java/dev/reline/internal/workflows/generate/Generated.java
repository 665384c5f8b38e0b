package dev.reline.internal.workflows.generate;

import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.util.Optional;

/**
 * A generated problem.
 *
 * @param witness a checked plan of it, unless the parameter set asked for none
 * @param orderStrength of its graph; estimated from a sample on a large one
 * @param dampedPeriods periods whose demand was drawn back so that the witness could follow
 */
public record Generated(
    Problem problem, Optional<Evaluation> witness, double orderStrength, int dampedPeriods) {}
