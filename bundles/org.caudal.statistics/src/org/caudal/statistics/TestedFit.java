package org.caudal.statistics;

/**
 * A fit, and how well it stands up. A small p-value speaks against the family.
 *
 * @param fit the family and its parameters
 * @param distances its distances from the sample
 * @param ksP the p-value of the Kolmogorov–Smirnov statistic
 * @param adP the p-value of the Anderson–Darling statistic
 */
public record TestedFit(Fit fit, Distances distances, double ksP, double adP) {
}
