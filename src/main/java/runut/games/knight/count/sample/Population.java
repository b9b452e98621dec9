package runut.games.knight.count.sample;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import runut.search.Throttle;

/**
 * The weights of samples that advance together. Whenever the weights become uneven, heavy samples
 * are copied over light ones.
 */
final class Population {
  /** The samples are resampled when their effective number falls below this share of them. */
  private static final double MIN_EFFECTIVE_SHARE = 0.7;

  /** Overwrites one sample with another. */
  interface Copier {
    void copy(int from, int to);
  }

  private final double[] weights;
  private final SplittableRandom random;
  private final Copier copier;

  /** The factor that brings the mean weight to 1. */
  private double scale = 1;

  Population(int size, SplittableRandom random, Copier copier) {
    this.random = random;
    this.copier = copier;
    weights = new double[size];
    Arrays.fill(weights, 1);
  }

  /**
   * Advances every live sample, and returns the natural logarithm of the factor by which the mean
   * weight has grown. That is minus infinity once every sample has reached a dead end.
   *
   * @param step advances one sample, and returns the factor by which its weight changes
   */
  double advance(IntToDoubleFunction step, Throttle throttle) {
    double sum = 0;
    double squares = 0;
    for (int sample = 0; sample < weights.length; sample++) {
      double weight =
          weights[sample] == 0 ? 0 : weights[sample] * scale * step.applyAsDouble(sample);
      weights[sample] = weight;
      sum += weight;
      squares += weight * weight;
      throttle.tick(1);
    }
    scale = weights.length / sum;
    double growth = -Math.log(scale);
    if (sum * sum < MIN_EFFECTIVE_SHARE * weights.length * squares) {
      resample();
    }
    return growth;
  }

  /**
   * Replaces each sample by as many copies as its scaled weight, rounded up or down at random.
   * Every copy gets a weight of 1.
   */
  private void resample() {
    int[] copies = new int[weights.length];
    double running = random.nextDouble();
    int given = 0;
    int heaviest = 0;
    for (int sample = 0; sample < weights.length; sample++) {
      running += weights[sample] * scale;
      copies[sample] = Math.min(weights.length, (int) running) - given;
      given += copies[sample];
      heaviest = weights[sample] > weights[heaviest] ? sample : heaviest;
    }
    // Rounding errors can leave the sum one short.
    copies[heaviest] += weights.length - given;
    int vacant = 0;
    for (int sample = 0; sample < weights.length; sample++) {
      for (int copy = 1; copy < copies[sample]; copy++) {
        while (copies[vacant] > 0) {
          vacant++;
        }
        copier.copy(sample, vacant++);
      }
    }
    Arrays.fill(weights, 1);
    scale = 1;
  }
}
