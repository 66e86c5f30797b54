package org.caudal.planning.policy;

/**
 * The sizes of a study's money, from which penalties and scaling follow. Cuts hold only for those that made them.
 *
 * @param typical what a unit of a variable usually earns or costs
 * @param dearestPerMwh about the highest price or cost of a MWh
 * @param dearestPerHm3 the same for a hm³
 */
public record Scales(double typical, double dearestPerMwh, double dearestPerHm3) {
}
