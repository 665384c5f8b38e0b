package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sum of a problem's station terms. Its methods are those of a {@link StationTerm}. */
final class StationTerms {
  /** By job: whether any term concerns it. The others skip all terms. */
  final boolean[] concerned;

  private final StationTerm[] terms;

  private StationTerms(boolean[] concerned, Stream<StationTerm> terms) {
    this.concerned = concerned;
    this.terms = terms.toArray(StationTerm[]::new);
  }

  /** Lists the terms of a state whose slots are filled. */
  static StationTerms of(SearchState state) {
    List<StationTerm> terms = new ArrayList<>();
    if (state.problem.has(Shape.SET_UP)) {
      terms.add(new SetUpTerm(state));
    }
    if (state.problem.placementCosts.any) {
      terms.add(new PlacementTerm(state));
    }
    boolean[] concerned = new boolean[state.problem.jobs];
    for (StationTerm term : terms) {
      for (int job = 0; job < concerned.length; job++) {
        concerned[job] |= term.concerns(job);
      }
    }
    return new StationTerms(concerned, terms.stream());
  }

  StationTerms on(SearchState view, boolean leading) {
    return new StationTerms(concerned, Arrays.stream(terms).map(term -> term.on(view, leading)));
  }

  boolean any() {
    return terms.length > 0;
  }

  <T extends StationTerm> Optional<T> find(Class<T> type) {
    return Arrays.stream(terms).filter(type::isInstance).map(type::cast).findAny();
  }

  long cost(int job, int first, int last, int station, int sign) {
    long sum = 0;
    for (StationTerm term : terms) {
      sum += term.cost(job, first, last, station, sign);
    }
    return sum;
  }

  double penalty(int job, int first, int last, int station, int sign) {
    double sum = 0;
    for (StationTerm term : terms) {
      sum += term.penalty(job, first, last, station, sign);
    }
    return sum;
  }

  double shift(int job, int first, int last, int from, int to) {
    double sum = 0;
    for (StationTerm term : terms) {
      sum += term.shift(job, first, last, from, to);
    }
    return sum;
  }

  double relief(int job, int first, int last, int from) {
    double sum = 0;
    for (StationTerm term : terms) {
      sum += term.relief(job, first, last, from);
    }
    return sum;
  }

  /** Asks one of the terms. */
  int attraction(int job, int stage, MoveRange window, long bits) {
    return terms[RandomNumbers.below(terms.length, bits >>> 40)].attraction(
        job, stage, window, bits);
  }

  boolean violated(int cell) {
    for (StationTerm term : terms) {
      if (term.violated(cell)) {
        return true;
      }
    }
    return false;
  }

  void adapt(StationRange range, StationTerm.WeightUpdate update) {
    for (StationTerm term : terms) {
      term.adapt(range, update);
    }
  }

  long total() {
    return Arrays.stream(terms).mapToLong(StationTerm::total).sum();
  }

  void recount() {
    Arrays.stream(terms).forEach(StationTerm::recount);
  }
}
