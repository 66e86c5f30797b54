package org.caudal.multistage;

/**
 * Outcomes of a stage whose programs are so alike that one loaded program serves them all.
 *
 * @param base the program of the first
 * @param bounded the variables whose bounds differ among them
 * @param priced those whose costs do
 * @param limited the rows of which only the limits differ
 * @param rewritten the rows whose coefficients do
 */
record Family(StageProgram base, int[] bounded, int[] priced, int[] limited, int[] rewritten) {
}
